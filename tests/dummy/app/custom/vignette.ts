import type { CustomLayer } from 'ember-jane-maps';

const VERTEX = `attribute vec2 corner; varying vec2 at;
void main() { at = corner; gl_Position = vec4(corner, 0.0, 1.0); }`;
const FRAGMENT = `precision mediump float; uniform float opacity; varying vec2 at;
void main() { gl_FragColor = vec4(0.05, 0.1, 0.25, 1.0) * opacity * smoothstep(0.5, 1.5, length(at)); }`;

function link(gl: WebGLRenderingContext): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ] as const) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, 'corner');
  gl.linkProgram(program);
  return program;
}

/** Darkens the map towards its corners. */
const vignette: CustomLayer = {
  id: 'vignette',
  type: 'custom',
  forMap() {
    let program: WebGLProgram;
    let buffer: WebGLBuffer;
    let opacity = 1;
    return {
      setOpacity: (next) => (opacity = next),
      onAdd(_map: unknown, gl: WebGLRenderingContext) {
        program = link(gl);
        buffer = gl.createBuffer();
      },
      render(gl: WebGLRenderingContext) {
        gl.useProgram(program);
        gl.uniform1f(gl.getUniformLocation(program, 'opacity'), opacity);
        gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
        gl.bufferData(
          gl.ARRAY_BUFFER,
          new Float32Array([-1, -1, 3, -1, -1, 3]),
          gl.STREAM_DRAW,
        );
        gl.enableVertexAttribArray(0);
        gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
      },
      onRemove(_map: unknown, gl: WebGLRenderingContext) {
        gl.deleteProgram(program);
        gl.deleteBuffer(buffer);
      },
    };
  },
};

export default vignette;
