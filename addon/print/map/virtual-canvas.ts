import { JaneError } from '../../support/errors';
import type { Box, Size } from '../types';
import { CROP, cropVertices, SHIFT, shiftFragments } from './shaders';

type Rect = [x: number, y: number, width: number, height: number];
type Uniforms = [WebGLUniformLocation | null, WebGLUniformLocation | null];

const SIDES = ['width', 'height'] as const;
const BUFFER = { width: 'drawingBufferWidth', height: 'drawingBufferHeight' };

/**
 * Lets an engine believe in a canvas of any size, while the real one holds one
 * part of it at a time. The camera never moves between parts, so labels are
 * placed once and perspective is exact. Only this canvas and its context change.
 */
export class VirtualCanvas {
  /** As the engine set it. */
  readonly size: Size = { width: 1, height: 1 };

  readonly #canvas: HTMLCanvasElement;
  readonly #gl: WebGLRenderingContext;
  readonly #setViewport: (...rect: Rect) => void;
  readonly #uniforms = new WeakMap<WebGLProgram, Uniforms>();
  #part: Box = { x: 0, y: 0, width: 1, height: 1 };
  #viewport: Rect = [0, 0, 1, 1];
  #program: WebGLProgram | null = null;
  #isOffscreen = false;

  /** Must come before the engine's first frame, which compiles its shaders. */
  constructor(canvas: HTMLCanvasElement) {
    const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
    if (!gl) throw failure('this browser gave the print no WebGL');
    this.#canvas = canvas;
    this.#gl = gl;
    this.#setViewport = gl.viewport.bind(gl);

    for (const side of SIDES) {
      const get = (): number => this.size[side];
      const set = (value: number): void => {
        this.size[side] = Math.floor(value);
      };
      Object.defineProperty(canvas, side, { get, set });
      Object.defineProperty(gl, BUFFER[side], { get });
    }
    this.#intercept(gl);
    this.show(this.#part);
  }

  /** The most pixels a side that this GPU draws at once. */
  get limit(): number {
    const gl = this.#gl;
    return Math.min(
      gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number,
      ...(gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array),
    );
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
    const fatal: number[] = [
      gl.OUT_OF_MEMORY,
      gl.INVALID_FRAMEBUFFER_OPERATION,
    ];
    for (let code = gl.getError(); code; code = gl.getError()) {
      if (fatal.includes(code))
        throw failure('a layer needs more than this GPU has; lower the DPI');
    }
  }

  #intercept(gl: WebGLRenderingContext): void {
    const shaderSource = gl.shaderSource.bind(gl);
    const useProgram = gl.useProgram.bind(gl);
    const bindFramebuffer = gl.bindFramebuffer.bind(gl);
    const { READ_FRAMEBUFFER } = gl as WebGL2RenderingContext;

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
      if (target !== READ_FRAMEBUFFER) this.#isOffscreen = !!framebuffer;
      this.#apply();
    };
    gl.viewport = (...rect) => {
      this.#viewport = rect;
      this.#apply();
    };
  }

  /** Passes into textures, such as a heatmap's, are drawn whole. */
  #apply(): void {
    const { x, y, width, height } = this.#part;
    const whole = this.size;
    const bottom = whole.height - y - height;
    const crop = [
      whole.width / width,
      whole.height / height,
      (whole.width - 2 * x) / width - 1,
      (whole.height - 2 * bottom) / height - 1,
    ];
    const isWhole = this.#isOffscreen;
    if (isWhole) this.#setViewport(...this.#viewport);
    else this.#setViewport(0, 0, width, height);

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
