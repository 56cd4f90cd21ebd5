// Stand-ins for Ember's and Glint's types, which take long to load. Each keeps
// a signature in a `$` member, where the reader of shapes finds it.

declare module '@glimmer/component' {
  export default class Component<Signature = unknown> {
    $signature: Signature;
  }
}

declare module '@ember/component' {
  export { default } from '@glimmer/component';
}

declare module '@ember/component/helper' {
  export default class Helper<Signature = unknown> {
    $signature: Signature;
  }
}

declare module '@ember/component/template-only' {
  export interface TOC<Signature> {
    $signature: Signature;
  }
  export type TemplateOnlyComponent<Signature> = TOC<Signature>;
}

declare module '@glint/template' {
  export interface ComponentLike<Signature = unknown> {
    $signature: Signature;
  }
  export type ModifierLike<Signature> = ComponentLike<Signature>;
  export type HelperLike<Signature> = ComponentLike<Signature>;

  type SignatureOf<Invokable> = Invokable extends
    | ComponentLike<infer Signature>
    | (abstract new (...args: never) => ComponentLike<infer Signature>)
    ? Signature
    : never;

  export interface WithBoundArgs<Invokable, Bound> {
    $signature: SignatureOf<Invokable>;
    $bound: Bound;
  }
}
