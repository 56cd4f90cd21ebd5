import type { IconHolder, PlannedIcon } from '../plan/types';
import type { GLMap } from './types';

type User = object;

/**
 * Keeps the images that we put on a map. An image of the basemap is never
 * replaced by one of ours with the same name.
 */
export class IconPool implements IconHolder {
  readonly #gl: GLMap;
  readonly #byUser = new Map<User, readonly PlannedIcon[]>();
  readonly #mounted = new Map<
    string,
    { icon: PlannedIcon; users: Set<User> }
  >();

  constructor(gl: GLMap) {
    this.#gl = gl;
  }

  set(user: User, icons: readonly PlannedIcon[]): void {
    const previous = this.#byUser.get(user) ?? [];
    if (previous === icons) return;
    if (icons.length > 0) this.#byUser.set(user, icons);
    else this.#byUser.delete(user);

    for (const old of previous) {
      if (!icons.some((icon) => isSameIcon(icon, old)))
        this.#release(user, old.id);
    }
    const others = [...this.#byUser].flatMap(([other, theirs]) =>
      other === user || icons.length === 0 ? [] : theirs,
    );
    for (const icon of icons) {
      const rival = others.find(
        (other) => other.id === icon.id && !isSameIcon(other, icon),
      );
      if (rival)
        console.warn(
          `${icon.path}: ${rival.path} has this name for another image; rename one`,
        );
      this.#claim(user, icon);
    }
  }

  #claim(user: User, icon: PlannedIcon): void {
    const { id, image, sdf, pixelRatio } = icon;
    if (!this.#gl.hasImage(id)) {
      const options = { sdf: sdf ?? false, pixelRatio: pixelRatio ?? 1 };
      this.#gl.addImage(id, image, options);
      this.#mounted.set(id, { icon, users: new Set() });
    }
    this.#mounted.get(id)?.users.add(user);
  }

  /**
   * Removes an image that no user wants any more. If another user has a
   * different image of that name, it is added instead.
   */
  #release(user: User, id: string): void {
    const mounted = this.#mounted.get(id);
    if (!mounted?.users.delete(user)) return;
    const heirs = [...mounted.users].flatMap((other) =>
      (this.#byUser.get(other) ?? [])
        .filter((icon) => icon.id === id)
        .map((icon) => ({ other, icon })),
    );
    if (heirs.some(({ icon }) => isSameIcon(icon, mounted.icon))) return;
    this.#mounted.delete(id);
    if (this.#gl.hasImage(id)) this.#gl.removeImage(id);
    for (const { other, icon } of heirs) this.#claim(other, icon);
  }
}

function isSameIcon(a: PlannedIcon, b: PlannedIcon): boolean {
  return (['id', 'url', 'sdf', 'pixelRatio'] as const).every(
    (key) => a[key] === b[key],
  );
}
