import type { AskRequest, AskResult, Job } from '@porthole/protocol';
import { DatabaseObserver, NO_DATABASES, type DatabaseState } from '../sql/database-observer.ts';
import type { Cut } from '../sql/sql-api.ts';
import { toPortholeError, type PortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';

/** The server's limits on `history`. It shows the model no more turns than this. */
const SENT = { turns: 10, sql: 20_000, message: 4000 };

export interface AskTurn {
  id: number;
  question: string;
  status: 'waiting' | 'answered' | 'failed' | 'cancelled';
  /** While it is waiting, once that takes long. */
  job?: Job | undefined;
  answer?: AskResult & Cut;
  error?: PortholeError;
}

export interface AskState extends DatabaseState {
  /** Oldest first. */
  turns: AskTurn[];
}

export type AskEvent = { type: 'answered'; question: string; answer: AskResult };

function historyOf(turns: AskTurn[]): AskRequest['history'] {
  const answered = turns.flatMap(({ question, answer }) =>
    answer
      ? {
          question,
          sql: answer.sql?.slice(0, SENT.sql),
          message: answer.message.slice(0, SENT.message),
        }
      : [],
  );
  return answered.slice(-SENT.turns);
}

/** A conversation about one connection. The server keeps none of it. */
export class AskObserver extends DatabaseObserver<AskState, AskEvent> {
  #lastId = 0;

  constructor(transport: Transport) {
    super(transport, { ...NO_DATABASES, turns: [] });
  }

  /** A follow-up to the turns that were answered. A failure ends up in its turn. */
  readonly ask = async (text: string): Promise<void> => {
    const [place, question] = [this.place, text.trim()];
    if (!place || !question) return;
    const signal = this.begin();
    const { turns } = this.snapshot();
    this.update({ turns: [...turns, { id: (this.#lastId += 1), question, status: 'waiting' }] });
    try {
      const answer = await this.api.ask(
        place,
        { question, history: historyOf(turns) },
        signal,
        (job) => this.#settle({ job }),
      );
      signal.throwIfAborted();
      this.#settle({ status: 'answered', answer });
      this.emit({ type: 'answered', question, answer });
    } catch (cause) {
      if (signal.aborted) return;
      const error = toPortholeError(cause);
      this.#settle({ status: 'failed', error });
      this.emit({ type: 'error', error });
    }
  };

  /** Asks the last question again, in its place. */
  readonly retry = async (): Promise<void> => {
    const { turns } = this.snapshot();
    const last = turns.at(-1);
    if (!last || !this.place) return;
    this.update({ turns: turns.slice(0, -1) });
    await this.ask(last.question);
  };

  override readonly cancel = (): void => {
    super.cancel();
    this.#settle({ status: 'cancelled' });
  };

  /** Starts a new conversation. */
  readonly clear = (): void => {
    this.cancel();
    this.update({ turns: [] });
  };

  protected override connected(): void {
    this.clear();
  }

  #settle(outcome: Partial<AskTurn>): void {
    const { turns } = this.snapshot();
    const last = turns.at(-1);
    if (last?.status === 'waiting')
      this.update({ turns: [...turns.slice(0, -1), { ...last, job: undefined, ...outcome }] });
  }
}
