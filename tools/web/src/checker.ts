// The page's end of a worker. It does one thing at a time, and a new request takes the place of the one in hand.
import type { Kind, Message, Order, Part, Reply, Requests } from "./protocol";
import { code, idleWorkers, workerAddress } from "./site";

export class Stopped extends Error {}

// A worker that is about to finish is cheaper to wait for than to replace.
const grace = 150;

export class Checker {
  private worker: Worker | undefined;
  private inHand: Promise<unknown> = Promise.resolve();
  private finish: ((reply: Reply | Stopped) => void) | undefined;
  private turn = 0;

  constructor(private readonly onChange: () => void = () => undefined) {}

  get isBusy(): boolean {
    return this.finish !== undefined;
  }

  async ask<K extends Kind>(kind: K, request: Requests[K][0], onPart?: (part: Part<K>) => void): Promise<Requests[K][1]> {
    const mine = ++this.turn;
    const [compiled, address] = await Promise.all([code, workerAddress]);
    await Promise.race([this.inHand, new Promise((resolve) => setTimeout(resolve, grace))]);
    if (mine !== this.turn) throw new Stopped();
    this.stop();
    const worker = (this.worker ??= idleWorkers.pop() ?? new Worker(address));
    worker.onerror = (): void => this.stop({ error: "The checker could not be started." });
    worker.onmessage = ({ data }: MessageEvent<Message>): void => ("part" in data ? onPart?.(data.part as Part<K>) : this.settle(data));
    const waited = new Promise<Reply | Stopped>((resolve) => (this.finish = resolve));
    this.inHand = waited;
    worker.postMessage({ code: compiled, request: { kind, ...request } } satisfies Order);
    this.onChange();
    const reply = await waited;
    if (reply instanceof Stopped) throw reply;
    if ("error" in reply) throw new Error(reply.error);
    return reply.value as Requests[K][1];
  }

  stop(why: Reply | Stopped = new Stopped()): void {
    if (!this.worker || !this.isBusy) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = undefined;
    this.settle(why);
  }

  private settle(reply: Reply | Stopped): void {
    this.finish?.(reply);
    this.finish = undefined;
    this.onChange();
  }
}
