// What rows/structure.js reads and writes, as a careful person would write it with no library.

function fail() {
  throw new TypeError("invalid");
}

class HandLine {
  constructor(sku, qty, price, gift) {
    this.sku = sku;
    this.qty = qty;
    this.price = price;
    this.gift = gift;
  }
  static from(data) {
    if (typeof data !== "object" || data === null) fail();
    const { sku, qty, price, gift } = data;
    if (
      typeof sku !== "string" ||
      !Number.isFinite(qty) ||
      !Number.isFinite(price) ||
      typeof gift !== "boolean"
    )
      fail();
    return new HandLine(sku, qty, price, gift);
  }
}

export class HandOrder {
  constructor(id, customer, email, paid, total, lines) {
    this.id = id;
    this.customer = customer;
    this.email = email;
    this.paid = paid;
    this.total = total;
    this.lines = lines;
  }
  static from(data) {
    if (typeof data !== "object" || data === null) fail();
    const { id, customer, email, paid, total, lines } = data;
    if (!Number.isFinite(id) || typeof customer !== "string" || typeof email !== "string") fail();
    if (typeof paid !== "boolean" || !Number.isFinite(total) || !Array.isArray(lines)) fail();
    return new HandOrder(id, customer, email, paid, total, lines.map(HandLine.from));
  }
  toData() {
    const { id, customer, email, paid, total } = this;
    return {
      id,
      customer,
      email,
      paid,
      total,
      lines: this.lines.map(({ sku, qty, price, gift }) => ({ sku, qty, price, gift })),
    };
  }
}

class HandReply {
  constructor(votes, text, edited, user) {
    this.votes = votes;
    this.text = text;
    this.edited = edited;
    this.user = user;
  }
  static from(data) {
    if (typeof data !== "object" || data === null) fail();
    const { votes, text, edited, user } = data;
    if (
      !Number.isFinite(votes) ||
      typeof text !== "string" ||
      typeof edited !== "boolean" ||
      typeof user !== "string"
    )
      fail();
    return new HandReply(votes, text, edited, user);
  }
}

export class HandThread {
  constructor(title, views, open, author, score, replies) {
    this.title = title;
    this.views = views;
    this.open = open;
    this.author = author;
    this.score = score;
    this.replies = replies;
  }
  static from(data) {
    if (typeof data !== "object" || data === null) fail();
    const { title, views, open, author, score, replies } = data;
    if (typeof title !== "string" || !Number.isFinite(views) || typeof open !== "boolean") fail();
    if (typeof author !== "string" || !Number.isFinite(score) || !Array.isArray(replies)) fail();
    return new HandThread(title, views, open, author, score, replies.map(HandReply.from));
  }
  toData() {
    const { title, views, open, author, score } = this;
    return {
      title,
      views,
      open,
      author,
      score,
      replies: this.replies.map(({ votes, text, edited, user }) => ({ votes, text, edited, user })),
    };
  }
}
