export interface CheckOptions {
  /** Holds except-expressions to the final form of PEP 463. */
  pep463?: boolean;
}
