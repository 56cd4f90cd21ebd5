import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { imageOnMap } from '../../../core/engine/image-url';
import { PLAIN_COLOR } from '../marks';
import { AREA } from '../swatch-size';
import type { Mark } from '../types';
import type { MapSession } from '../../../core/session/map-session';

interface MarkSignature {
  Args: { mark: Mark; width: number; session: MapSession };
}

/** One shape of a swatch, drawn around the origin of its SVG. */
export default class LegendMark extends Component<MarkSignature> {
  private readonly id: string = guidFor(this);

  @cached private get image(): { url?: string; sdf?: boolean } | undefined {
    const { mark, session } = this.args;
    if (!mark.image) return undefined;
    if (mark.image.url) return mark.image;
    const gl = session.status === 'ready' ? session.instance : undefined;
    return gl && imageOnMap(gl, mark.image.name);
  }

  private get paint(): string {
    const { shape, color } = this.args.mark;
    if (shape === 'icon' && !this.image) return PLAIN_COLOR;
    return this.image && shape !== 'icon'
      ? `url(#${this.id})`
      : (color ?? 'none');
  }

  private get dash(): string | undefined {
    return this.args.mark.dash?.join(' ');
  }

  /** The stroke lies outside the radius, as on the map. */
  private get circle(): { fill: number; stroke: number } {
    const { size = 10, strokeWidth = 0 } = this.args.mark;
    return { fill: size / 2, stroke: (size + strokeWidth) / 2 };
  }

  private get line(): string {
    return `M${-this.args.width / 2} 0h${this.args.width}`;
  }

  private get area(): string {
    const { width, height } = AREA;
    return `M${-width / 2} ${-height / 2}h${width}v${height}h${-width}z`;
  }

  private get outlineWidth(): number {
    return Math.min(this.args.mark.strokeWidth ?? 0, 4);
  }

  private get tint(): string | undefined {
    return this.image?.sdf ? `url(#${this.id})` : undefined;
  }

  private readonly is = (shape: Mark['shape']): boolean =>
    this.args.mark.shape === shape;

  <template>
    {{#if (this.is "icon")}}
      {{#if this.image}}
        {{#if this.tint}}
          <filter id={{this.id}}>
            <feComponentTransfer result="shape"><feFuncA
                type="linear"
                slope="8"
                intercept="-5.5"
              /></feComponentTransfer>
            <feFlood flood-color={{@mark.color}} />
            <feComposite in2="shape" operator="in" />
          </filter>
        {{/if}}
        <image
          href={{this.image.url}}
          x="-9"
          y="-9"
          width="18"
          height="18"
          opacity={{@mark.opacity}}
          filter={{this.tint}}
        />
      {{else}}
        <path
          d="M0 -6l6 6l-6 6l-6 -6z"
          fill={{this.paint}}
          opacity={{@mark.opacity}}
        />
      {{/if}}
    {{else if (this.is "text")}}
      <path
        d="M-5 6L0 -6L5 6M-3 2h6"
        fill="none"
        stroke={{this.paint}}
        stroke-width="1.5"
        opacity={{@mark.opacity}}
      />
    {{else if (this.is "circle")}}
      <circle
        r={{this.circle.fill}}
        fill={{this.paint}}
        fill-opacity={{@mark.opacity}}
      />
      {{#if @mark.strokeColor}}
        <circle
          r={{this.circle.stroke}}
          fill="none"
          stroke={{@mark.strokeColor}}
          stroke-width={{@mark.strokeWidth}}
          stroke-opacity={{@mark.strokeOpacity}}
        />
      {{/if}}
    {{else}}
      {{#if this.image}}
        <pattern
          id={{this.id}}
          patternUnits="userSpaceOnUse"
          y="-7"
          width="14"
          height="14"
        >
          <image href={{this.image.url}} width="14" height="14" />
        </pattern>
      {{/if}}
      {{#if (this.is "line")}}
        <path
          d={{this.line}}
          stroke={{this.paint}}
          stroke-width={{@mark.size}}
          stroke-opacity={{@mark.opacity}}
          stroke-dasharray={{this.dash}}
        />
      {{else}}
        <path
          d={{this.area}}
          fill={{this.paint}}
          fill-opacity={{@mark.opacity}}
          stroke={{@mark.strokeColor}}
          stroke-width={{this.outlineWidth}}
          stroke-opacity={{@mark.strokeOpacity}}
          stroke-dasharray={{this.dash}}
        />
      {{/if}}
    {{/if}}
  </template>
}
