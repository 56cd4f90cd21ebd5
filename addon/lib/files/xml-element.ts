class XmlText {
  readonly nodeType = 3;
  readonly textContent: string;

  constructor(text: string) {
    this.textContent = text;
  }
}

class Children extends Array<XmlElement | XmlText> {
  item(index: number): XmlElement | XmlText | undefined {
    return this[index];
  }
}

/**
 * Implements the part of a DOM element that togeojson uses. Node has no DOM,
 * and a full one is slow.
 */
export class XmlElement {
  readonly nodeType = 1;
  tagName: string;
  readonly childNodes = new Children();
  readonly #attributes: Record<string, string>;

  constructor(tagName: string, attributes: Record<string, string> = {}) {
    this.tagName = tagName;
    this.#attributes = attributes;
  }

  get textContent(): string {
    let text = '';
    for (const child of this.childNodes) text += child.textContent;
    return text;
  }

  set textContent(text: string) {
    this.childNodes.length = 0;
    this.appendText(text);
  }

  appendText(text: string): void {
    this.childNodes.push(new XmlText(text));
  }

  /** The first child with this name. */
  child(tagName: string): XmlElement | undefined {
    return this.childNodes.find(
      (node): node is XmlElement =>
        node.nodeType === 1 && node.tagName === tagName,
    );
  }

  /** A shallow copy without the children that have one of these names. */
  without(tagNames: ReadonlySet<string>): XmlElement {
    const copy = new XmlElement(this.tagName, this.#attributes);
    for (const node of this.childNodes) {
      if (node.nodeType !== 1 || !tagNames.has(node.tagName))
        copy.childNodes.push(node);
    }
    return copy;
  }

  /** The trimmed text of the first child with this name. */
  childText(tagName: string): string | undefined {
    return this.child(tagName)?.textContent.trim() || undefined;
  }

  getAttribute(name: string): string | null {
    return this.#attributes[name] ?? null;
  }

  getElementsByTagName(tagName: string, all: XmlElement[] = []): XmlElement[] {
    for (const child of this.childNodes) {
      if (child.nodeType !== 1) continue;
      if (child.tagName === tagName) all.push(child);
      child.getElementsByTagName(tagName, all);
    }
    return all;
  }

  /**
   * Prefixes are dropped as the file is read, so `getElementsByTagName` has
   * already found every element.
   */
  getElementsByTagNameNS(): XmlElement[] {
    return [];
  }

  normalize(): void {
    // There is nothing to do, as `textContent` joins the pieces when it is read.
  }
}

/**
 * Called when each element ends. It returns true to drop the element from its
 * parent, which frees its memory.
 */
export type ElementReader = (
  element: XmlElement,
  ancestors: readonly XmlElement[],
  line: number,
) => boolean;
