/** A property or method, as its declaration gives it. */
export interface ApiMember {
  name: string;
  type: string;
  doc: string;
  optional: boolean;
  /** Its values, where it is one of some strings. */
  choices?: string[];
}

export interface ApiExport {
  /** What follows `mtf-kit/` in an import. */
  entry: string;
  name: string;
  isType: boolean;
  signature: string;
  doc: string;
  members: ApiMember[];
}
