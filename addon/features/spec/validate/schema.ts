/** The part of JSON Schema that our types turn into. */
export interface Schema {
  $ref?: string;
  anyOf?: readonly Schema[];
  type?: string;
  enum?: readonly unknown[];
  items?: Schema;
  properties?: Readonly<Record<string, Schema>>;
  required?: readonly string[];
  additionalProperties?: Schema | boolean;
}
