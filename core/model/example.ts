/** A worked example for the starter project. */
export interface Example<Body = unknown> {
  /** Fixed, so that one example's recipe can name another as its source. */
  readonly id: string;
  readonly name: string;
  readonly body: Body;
}
