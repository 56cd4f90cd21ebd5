import type { Box, Size } from '../types';

/**
 * The depth of the whole picture, gathered part by part. Mapbox GL 3 hides a
 * label by the depth at its anchor, which may lie in another part than its letters.
 */
export class WholeDepth {
  readonly #gl: WebGL2RenderingContext;
  readonly #size: Size;
  /** A frame may copy its depth twice: after the terrain, and after the buildings. */
  readonly #copies: WebGLFramebuffer[] = [];
  #copiesInFrame = 0;

  constructor(gl: WebGL2RenderingContext, size: Size) {
    this.#gl = gl;
    this.#size = size;
  }

  get isUsed(): boolean {
    return this.#copies.length > 0;
  }

  endFrame(): void {
    this.#copiesInFrame = 0;
  }

  /** Adds the canvas's depth at `part`, whose `y` is from the bottom, and lets `read` blit from the whole. */
  lend({ x, y, width, height }: Box, read: () => void): void {
    const gl = this.#gl;
    const target = gl.getParameter(
      gl.DRAW_FRAMEBUFFER_BINDING,
    ) as WebGLFramebuffer;
    const whole = (this.#copies[this.#copiesInFrame++] ??= this.#create());
    this.#bind(gl.DRAW_FRAMEBUFFER, whole);
    WebGL2RenderingContext.prototype.blitFramebuffer.call(
      gl,
      ...([0, 0, width, height] as const),
      ...([x, y, x + width, y + height] as const),
      gl.DEPTH_BUFFER_BIT,
      gl.NEAREST,
    );
    this.#bind(gl.READ_FRAMEBUFFER, whole);
    this.#bind(gl.DRAW_FRAMEBUFFER, target);
    read();
    this.#bind(gl.READ_FRAMEBUFFER, null);
  }

  #create(): WebGLFramebuffer {
    const gl = this.#gl;
    const { width, height } = this.#size;
    const before = gl.getParameter(
      gl.RENDERBUFFER_BINDING,
    ) as WebGLRenderbuffer | null;
    const [framebuffer, depth] = [
      gl.createFramebuffer(),
      gl.createRenderbuffer(),
    ];
    gl.bindRenderbuffer(gl.RENDERBUFFER, depth);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH24_STENCIL8, width, height);
    gl.bindRenderbuffer(gl.RENDERBUFFER, before);
    this.#bind(gl.DRAW_FRAMEBUFFER, framebuffer);
    gl.framebufferRenderbuffer(
      gl.DRAW_FRAMEBUFFER,
      gl.DEPTH_STENCIL_ATTACHMENT,
      gl.RENDERBUFFER,
      depth,
    );
    return framebuffer;
  }

  /**
   * Binds a framebuffer without going through `VirtualCanvas`, which must track
   * only the engine's bindings.
   */
  #bind(target: number, framebuffer: WebGLFramebuffer | null): void {
    const { prototype } = WebGL2RenderingContext;
    prototype.bindFramebuffer.call(this.#gl, target, framebuffer);
  }
}
