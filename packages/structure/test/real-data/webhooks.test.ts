import { structure, unstructure } from "@attrs/structure";
import { describe, expect, it } from "vitest";
import { defineWebhooks, deliveries, options } from "../../../../test/models/webhooks.js";
import { issues } from "../support";
import { refusers } from "../ajv";

const payloads = deliveries();
const first = (event: string) => structuredClone(payloads.find((payload) => payload.event === event));

describe("GitHub's webhook examples", () => {
  const { Delivery, events, UnknownEvent } = defineWebhooks({ keepsRest: true });

  it("go to the class of their kind, or to the fallback, and come back the same", () => {
    expect(payloads.length).toBeGreaterThan(300);
    const refusedBy = refusers(Delivery, options);
    for (const payload of payloads) {
      const event = structure(payload, Delivery, options);
      expect(event).toBeInstanceOf(events[payload.event] ?? UnknownEvent);
      expect(unstructure(event, Delivery, options)).toStrictEqual(payload);
      expect(refusedBy(payload)).toEqual([]);
    }
  });

  it("have their epoch times as Dates, and their _links", () => {
    const [push, pull] = [first("push"), first("pull_request")];
    expect(structure(push, Delivery, options).repository.createdAt).toEqual(
      new Date(push.repository.created_at * 1000),
    );
    expect(structure(pull, Delivery, options).pullRequest.links).toEqual(pull.pull_request._links);
  });

  it("are refused with a path where a known kind is damaged, and not sent to the fallback", () => {
    const pull = first("pull_request");
    pull.pull_request._links.self = {};
    pull.sender.id = 1.5;
    expect(issues(pull, Delivery, options)).toEqual([
      expect.stringMatching(/^sender\.id must be a.* integer/),
      "pull_request._links.self.href is required",
    ]);
  });
});

it("reads the same payloads into classes that keep only what they declare", () => {
  const { Delivery } = defineWebhooks({ keepsRest: false });
  for (const payload of payloads) {
    expect(payload).toMatchObject(unstructure(structure(payload, Delivery, options), Delivery, options));
  }
});
