import { JaneError } from '../../../lib/support/errors';
import type { Box, Size } from '../types';
import { CROP, cropVertices, SHIFT, shiftFragments } from './shaders';
import { WholeDepth } from './whole-depth';

type Rect = [x: number, y: number, width: number, height: number];
type Uniforms = [WebGLUniformLocation | null, WebGLUniformLocation | null];

const SIDES = ['width', 'height'] as const;
const BUFFER = { width: 'drawingBufferWidth', height: 'drawingBufferHeight' };

/**
 * Makes an engine see a canvas of any size, while the real canvas holds one
 * part of it at a time. The camera never moves between parts, so labels are
 * placed once and perspective is exact. Only this canvas and its context are
 * patched.
 */
export class VirtualCanvas {
  /** The size that the engine set, and believes the canvas to have. */
  readonly size: Size = { width: 1, height: 1 };

  readonly #canvas: HTMLCanvasElement;
  readonly #gl: WebGLRenderingContext;
  readonly #setViewport: (...rect: Rect) => void;
  readonly #setScissor: (...rect: Rect) => void;
  readonly #depth: WholeDepth;
  readonly #uniforms = new WeakMap<WebGLProgram, Uniforms>();
  #part: Box = { x: 0, y: 0, width: 1, height: 1 };
  #viewport: Rect = [0, 0, 1, 1];
  #scissor: Rect | undefined;
  #program: WebGLProgram | null = null;
  #drawsOffscreen = false;
  #readsOffscreen = false;
  /** The name of a WebGL call that the engine made and that cannot work on one part at a time. */
  #untileable: string | undefined;

  /** Construct this before the engine's first frame, which compiles its shaders. */
  constructor(canvas: HTMLCanvasElement) {
    const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
    if (!gl) throw failure('this browser gave the print no WebGL');
    this.#canvas = canvas;
    this.#gl = gl;
    this.#setViewport = gl.viewport.bind(gl);
    this.#setScissor = gl.scissor.bind(gl);
    this.#depth = new WholeDepth(gl as WebGL2RenderingContext, this.size);

    for (const side of SIDES) {
      const get = (): number => this.size[side];
      const set = (value: number): void => {
        this.size[side] = Math.floor(value);
      };
      Object.defineProperty(canvas, side, { get, set });
      Object.defineProperty(gl, BUFFER[side], { get });
    }
    this.#interceptDrawing(gl);
    this.#interceptCopying(gl);
    this.show(this.#part);
  }

  /** The longest side, in pixels, that this GPU can draw at once. */
  get limit(): number {
    const gl = this.#gl;
    return Math.min(
      gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number,
      ...(gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array),
    );
  }

  /** Whether a part is right only after every part has been drawn once. */
  get needsRehearsal(): boolean {
    return this.#depth.isUsed;
  }

  /** Call after each of the engine's frames. */
  endFrame(): void {
    this.#depth.endFrame();
  }

  /** Chooses the part that the next frame draws. */
  show(part: Box): void {
    const [canvas, gl] = [this.#canvas, this.#gl];
    const real = (object: object, name: string): unknown =>
      Reflect.get(Object.getPrototypeOf(object) as object, name, object);
    for (const side of SIDES) {
      if (real(canvas, side) !== part[side])
        Reflect.set(HTMLCanvasElement.prototype, side, part[side], canvas);
    }
    if (SIDES.some((side) => real(gl, BUFFER[side]) !== part[side]))
      throw failure('the GPU gave less than a whole tile; lower `tileSize`');
    this.#part = part;
    this.#apply();
  }

  /** Throws if the GPU failed to draw. */
  verify(): void {
    const gl = this.#gl;
    if (gl.isContextLost()) throw failure('the WebGL context was lost');
    if (this.#untileable)
      throw failure(
        `a layer uses ${this.#untileable} in a way that cannot be printed`,
      );
    const fatal: number[] = [
      gl.OUT_OF_MEMORY,
      gl.INVALID_FRAMEBUFFER_OPERATION,
    ];
    for (let code = gl.getError(); code; code = gl.getError()) {
      if (fatal.includes(code))
        throw failure(
          'terrain, a globe, a heatmap or a blended layer needs more than this GPU has; lower the DPI or use smaller paper',
        );
    }
  }

  /** The current part in WebGL's coordinates, whose `y` runs from the bottom. */
  get #window(): Box {
    const { y, height } = this.#part;
    return { ...this.#part, y: this.size.height - y - height };
  }

  #interceptDrawing(gl: WebGLRenderingContext): void {
    const shaderSource = gl.shaderSource.bind(gl);
    const useProgram = gl.useProgram.bind(gl);
    const bindFramebuffer = gl.bindFramebuffer.bind(gl);
    const { READ_FRAMEBUFFER, DRAW_FRAMEBUFFER } = gl as WebGL2RenderingContext;

    gl.shaderSource = (shader, source) => {
      const isVertex =
        gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.VERTEX_SHADER;
      shaderSource(shader, (isVertex ? cropVertices : shiftFragments)(source));
    };
    gl.useProgram = (program) => {
      useProgram((this.#program = program));
      this.#apply();
    };
    gl.bindFramebuffer = (target, framebuffer) => {
      bindFramebuffer(target, framebuffer);
      if (target !== READ_FRAMEBUFFER) this.#drawsOffscreen = !!framebuffer;
      if (target !== DRAW_FRAMEBUFFER) this.#readsOffscreen = !!framebuffer;
      this.#apply();
    };
    gl.viewport = (...rect) => {
      this.#viewport = rect;
      this.#apply();
    };
    gl.scissor = (...rect) => {
      this.#scissor = rect;
      this.#apply();
    };
  }

  #interceptCopying(gl: WebGLRenderingContext | WebGL2RenderingContext): void {
    const copyTexImage = gl.copyTexImage2D.bind(gl);
    const copyTexSubImage = gl.copyTexSubImage2D.bind(gl);

    gl.copyTexImage2D = (...args) => {
      if (this.#readsOffscreen) copyTexImage(...args);
      else this.#untileable = 'copyTexImage2D';
    };
    // MapLibre blends a layer with a copy of what lies under it, pixel by pixel.
    gl.copyTexSubImage2D = (target, level, toX, toY, ...from) => {
      if (this.#readsOffscreen)
        return copyTexSubImage(target, level, toX, toY, ...from);
      const [x, y, width, height] = from;
      const part = this.#window;
      const [left, bottom] = [Math.max(x, part.x), Math.max(y, part.y)];
      const right = Math.min(x + width, part.x + part.width);
      const top = Math.min(y + height, part.y + part.height);
      if (right <= left || top <= bottom) return;
      const to = [toX + left - x, toY + bottom - y] as const;
      const corner = [left - part.x, bottom - part.y] as const;
      const size = [right - left, top - bottom] as const;
      copyTexSubImage(target, level, ...to, ...corner, ...size);
    };

    if (!('blitFramebuffer' in gl)) return;
    const blit = gl.blitFramebuffer.bind(gl);
    gl.blitFramebuffer = (...args) => {
      const isDepth = args[8] === gl.DEPTH_BUFFER_BIT;
      if (this.#drawsOffscreen && this.#readsOffscreen) blit(...args);
      else if (this.#drawsOffscreen && isDepth)
        this.#depth.lend(this.#window, () => blit(...args));
      else this.#untileable = 'blitFramebuffer';
    };
  }

  /**
   * Sets the viewport, scissor and uniforms for the current part. A pass that
   * renders into a texture, such as a heatmap's, is drawn whole.
   */
  #apply(): void {
    const { x, y: bottom, width, height } = this.#window;
    const whole = this.size;
    const crop = [
      whole.width / width,
      whole.height / height,
      (whole.width - 2 * x) / width - 1,
      (whole.height - 2 * bottom) / height - 1,
    ];
    const isWhole = this.#drawsOffscreen;
    if (isWhole) this.#setViewport(...this.#viewport);
    else this.#setViewport(0, 0, width, height);
    if (this.#scissor) {
      const [left, low, ...size] = this.#scissor;
      if (isWhole) this.#setScissor(...this.#scissor);
      else this.#setScissor(left - x, low - bottom, ...size);
    }

    const [gl, program] = [this.#gl, this.#program];
    if (!program) return;
    const uniforms = this.#uniforms.get(program) ?? [
      gl.getUniformLocation(program, CROP),
      gl.getUniformLocation(program, SHIFT),
    ];
    this.#uniforms.set(program, uniforms);
    gl.uniform4fv(uniforms[0], isWhole ? [1, 1, 0, 0] : crop);
    gl.uniform4fv(uniforms[1], isWhole ? [0, 0, 0, 0] : [x, bottom, 0, 0]);
  }
}

function failure(reason: string): JaneError {
  return new JaneError('webgl', reason, { path: 'print' });
}
