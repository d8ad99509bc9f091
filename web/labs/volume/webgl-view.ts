// The volume and what stands in it, drawn on the page's WebGL2 context.
import { lazyProgram, sharedContext } from "../../gpu/context.ts";
import type { Mat4 } from "./homogeneous.ts";
import type { Solid } from "./solids.ts";

export interface Pass extends Solid {
  /** "ghost": only its nearest surface, and behind all that follows. "glass": blended, and hiding nothing. */
  readonly role: "ghost" | "opaque" | "glass";
  readonly opacity: number;
}

const program = lazyProgram(
  `#version 300 es
  layout(location = 0) in vec4 position;
  layout(location = 1) in vec4 color;
  uniform mat4 matrix;
  out vec4 tint;
  void main() {
    gl_Position = matrix * position;
    tint = color;
  }`,
  `#version 300 es
  precision highp float;
  in vec4 tint;
  uniform float opacity;
  out vec4 premultiplied;
  void main() { premultiplied = vec4(clamp(tint.rgb, 0.0, 1.0), 1.0) * tint.a * opacity; }`,
);

function drawPass(gl: WebGL2RenderingContext, { positions, colors, role, opacity }: Pass): void {
  const buffers = [positions, colors].map((numbers, location) => {
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, numbers, gl.STREAM_DRAW);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, 4, gl.FLOAT, false, 0, 0);
    return buffer;
  });
  gl.uniform1f(gl.getUniformLocation(program(gl), "opacity"), opacity);
  gl[role === "glass" ? "enable" : "disable"](gl.BLEND);
  gl.depthMask(role !== "glass");
  gl.drawArrays(gl.TRIANGLES, 0, positions.length / 4);
  if (role === "ghost") gl.clear(gl.DEPTH_BUFFER_BIT);
  for (const buffer of buffers) gl.deleteBuffer(buffer);
}

/** The shared canvas with the passes on it, or nothing if there is no WebGL2 just now. */
export function drawWithWebGl(
  passes: readonly Pass[],
  matrix: Mat4,
  width: number,
  height: number,
): CanvasImageSource | undefined {
  const gl = sharedContext();
  if (!gl) return undefined;
  const { canvas } = gl;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
  for (const test of [gl.SCISSOR_TEST, gl.STENCIL_TEST, gl.CULL_FACE]) gl.disable(test);
  gl.colorMask(true, true, true, true);
  gl.depthMask(true);
  gl.clearColor(0, 0, 0, 0);
  gl.clearDepth(1);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.enable(gl.DEPTH_TEST);
  gl.depthFunc(gl.LESS);
  gl.blendEquation(gl.FUNC_ADD);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  gl.useProgram(program(gl));
  gl.uniformMatrix4fv(gl.getUniformLocation(program(gl), "matrix"), true, matrix.flat());
  const arrays = gl.createVertexArray();
  gl.bindVertexArray(arrays);

  for (const pass of passes) drawPass(gl, pass);

  gl.deleteVertexArray(arrays);
  gl.useProgram(null);
  gl.disable(gl.DEPTH_TEST);
  gl.disable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ZERO);
  gl.depthMask(true);
  return gl.isContextLost() ? undefined : canvas;
}

let kept: { key: string; canvas: HTMLCanvasElement } | undefined;

/** The same for a few small passes. While a line is dragged they stay as they are, and need not be read back again. */
export function drawOrReuse(...drawing: Parameters<typeof drawWithWebGl>): CanvasImageSource | undefined {
  const key = JSON.stringify(drawing);
  if (kept?.key === key && sharedContext()) return kept.canvas;
  const image = drawWithWebGl(...drawing);
  if (!image) return undefined;
  const [, , width, height] = drawing;
  kept = { key, canvas: Object.assign(kept?.canvas ?? document.createElement("canvas"), { width, height }) };
  kept.canvas.getContext("2d")?.drawImage(image, 0, 0);
  return kept.canvas;
}

/** Remembered, because there is no context to ask while it is lost. */
let watched: EventTarget | undefined;

/** A lost context may take the picture with it, and one that is back can draw again. */
export function onContextChange(listener: () => void, signal: AbortSignal): void {
  if (signal.aborted) return;
  watched = sharedContext()?.canvas ?? watched;
  for (const type of ["webglcontextlost", "webglcontextrestored"])
    watched?.addEventListener(type, listener, { signal });
}
