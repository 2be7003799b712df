// The page's end of a worker.
import type { Kind, Reply, Requests } from "./protocol";

export class Stopped extends Error {}

export class Checker {
  private worker: Worker | undefined;
  private waiting: ((reply: Reply | Stopped) => void)[] = [];
  private busySince = 0;

  constructor(private readonly onChange: () => void) {}

  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  async ask<K extends Kind>(kind: K, request: Requests[K][0]): Promise<Requests[K][1]> {
    if (!this.isBusy) this.busySince = performance.now();
    (this.worker ??= this.start()).postMessage({ kind, ...request });
    const reply = await new Promise<Reply | Stopped>((resolve) => {
      this.waiting.push(resolve);
      this.onChange();
    });
    if (reply instanceof Stopped) throw reply;
    if ("error" in reply) throw new Error(reply.error);
    return reply.value as Requests[K][1];
  }

  /** Ends the work in hand, if it has gone on for this many milliseconds. */
  stop(after = 0): void {
    if (this.isBusy && performance.now() - this.busySince >= after) this.abandon(new Stopped());
  }

  private abandon(why: Reply | Stopped): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const resolve of this.waiting.splice(0)) resolve(why);
    this.onChange();
  }

  private start(): Worker {
    const worker = new Worker("worker.js");
    worker.onerror = (): void => this.abandon({ error: "the checker could not be loaded" });
    worker.onmessage = (event: MessageEvent<Reply>): void => {
      this.busySince = performance.now();
      this.waiting.shift()?.(event.data);
      this.onChange();
    };
    return worker;
  }
}
