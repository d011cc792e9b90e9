// Some of GitHub's webhook events, for the tests and the benchmark. It is JavaScript so that plain Node can
// load it. The payloads come from the package @octokit/webhooks-examples.
import { createRequire } from "node:module";
import { field, frozen, t } from "@attrs/kernel";
import { wire } from "@attrs/structure";

/** The options that the payloads are read and written with. */
export const options = { rename: "snake_case" };

/** GitHub writes a timestamp with no fraction. */
const Timestamp = t.codec(String, Date, {
  read: (text) => new Date(text),
  write: (date) => date.toISOString().replace(".000Z", "Z"),
});

const EpochSeconds = t.codec(t.int, Date, {
  read: (seconds) => new Date(seconds * 1000),
  write: (date) => date.getTime() / 1000,
});

/**
 * Defines the classes, and returns them with `Delivery`, the union of all events.
 *
 * @param keepsRest - Whether each class keeps the keys that it does not declare, so that nothing is lost.
 */
export function defineWebhooks({ keepsRest }) {
  const others = field(t.record(t.of()), { metadata: wire({ flatten: true }) });
  const rest = keepsRest ? { rest: others } : {};

  class User extends frozen({
    login: String,
    id: t.int,
    nodeId: String,
    htmlUrl: URL,
    type: t.literal("User", "Organization", "Bot"),
    siteAdmin: Boolean,
    ...rest,
  }) {}

  const repository = {
    id: t.int,
    name: String,
    fullName: String,
    private: Boolean,
    owner: User,
    description: t.nullable(String),
    fork: Boolean,
    updatedAt: Timestamp,
    language: t.nullable(String),
    stargazersCount: t.int,
    defaultBranch: String,
    topics: t.optional(t.array(String)),
    ...rest,
  };
  class Repository extends frozen({ ...repository, createdAt: Timestamp, pushedAt: Timestamp }) {}
  /** In a push, and only there, two of the times are numbers. */
  class PushedRepository extends frozen({ ...repository, createdAt: EpochSeconds, pushedAt: EpochSeconds }) {}

  class Label extends frozen({ id: t.int, name: String, color: String, default: Boolean, ...rest }) {}
  class Branch extends frozen({ ref: String, sha: String, user: User, repo: Repository, ...rest }) {}

  const ticket = {
    number: t.int,
    title: String,
    body: t.nullable(String),
    user: User,
    assignees: t.array(User),
    labels: t.optional(t.array(Label)),
    state: t.optional(t.literal("open", "closed")),
    createdAt: Timestamp,
    closedAt: t.nullable(Timestamp),
    ...rest,
  };
  class Issue extends frozen(ticket) {}
  class PullRequest extends frozen({
    ...ticket,
    head: Branch,
    base: Branch,
    draft: Boolean,
    mergeable: t.nullable(Boolean),
    links: field(t.record(t.object({ href: String })), { metadata: wire({ key: "_links" }) }),
  }) {}

  const Person = t.object({ name: String, email: t.nullable(String), username: t.optional(String) });
  class Commit extends frozen({
    id: String,
    message: String,
    timestamp: Timestamp,
    author: Person,
    added: t.array(String),
    removed: t.array(String),
    modified: t.array(String),
    ...rest,
  }) {}

  const event = { repository: Repository, sender: User, ...rest };
  class PushEvent extends frozen({
    ...event,
    repository: PushedRepository,
    ref: String,
    forced: Boolean,
    commits: t.array(Commit),
    headCommit: t.nullable(Commit),
  }) {}
  class PullRequestEvent extends frozen({ ...event, action: String, pullRequest: PullRequest }) {}
  class IssuesEvent extends frozen({ ...event, action: String, issue: Issue }) {}
  class StarEvent extends frozen({
    ...event,
    action: t.literal("created", "deleted"),
    starredAt: t.nullable(Timestamp),
  }) {}
  class UnknownEvent extends frozen({ event: String, rest: others }) {}

  const events = { push: PushEvent, pull_request: PullRequestEvent, issues: IssuesEvent, star: StarEvent };
  return { Delivery: t.tagged("event", events, { otherwise: UnknownEvent }), events, UnknownEvent };
}

/** Every example, with the name from its `X-GitHub-Event` header under the key `event`. */
export function deliveries() {
  const kinds = createRequire(import.meta.url)("@octokit/webhooks-examples");
  return kinds.flatMap(({ name, examples }) => examples.map((payload) => ({ event: name, ...payload })));
}
