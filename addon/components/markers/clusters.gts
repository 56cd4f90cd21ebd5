import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { Feature } from 'geojson';
import type { PointerOptions, LayerGroupInput } from '../../config/types';
import follow, { readArgs } from '../../ember/follow';
import type { ColorByConfig } from '../../joins/types';
import { ClusterWatch } from '../../markers/cluster-watch';
import {
  clustered,
  sharesOf,
  type ClusterOptions,
  type Share,
} from '../../markers/clustered';
import { MARKER_STRINGS } from '../../markers/strings';
import { sessionOf } from '../../session/map-session';
import { fill } from '../../session/strings';
import type { MapHandle } from '../../session/types';
import { dotMapGroup, type WeightedPoint } from '../../shapes/point-groups';
import type { GroupModel } from '../../state/group-model';
import { dataError } from '../../support/errors';
import { isEqual } from '../../support/objects';
import OwnGroup from '../own-group';
import ClusterBadge from './cluster-badge';
import Marker from './marker';

export interface Cluster {
  id: number;
  lngLat: [number, number];
  /** Of the points that pass the group's filters. */
  count: number;
  shares: Share[];
  members: (limit?: number) => Promise<Feature[]>;
  zoomIn: () => Promise<void>;
}

export interface ClustersSignature {
  Args: ClusterOptions &
    Pick<PointerOptions, 'tooltipTemplate'> & {
      map: MapHandle;
      /** The id of a group with a GeoJSON source of points. With `@points`, the id to give them. */
      group?: string;
      points?: readonly WeightedPoint[];
      /** For `@points`: a property to colour by, or a whole `colorBy`. A group uses its own. */
      colorBy?: string | ColorByConfig;
      /** Takes the place of zooming in. */
      onClick?: (cluster: Cluster) => void;
    };
  /** Takes the place of each cluster's badge. */
  Blocks: { default: [cluster: Cluster] };
}

/** Merges nearby points. Only the clusters in view are elements; the points never are. */
export default class Clusters extends Component<ClustersSignature> {
  private readonly session = sessionOf(this.args.map);
  private readonly watch = new ClusterWatch(this.session, () => this.group);
  private decorated:
    { group: GroupModel | undefined; inputs: unknown } | undefined;

  private get groupId(): string {
    return this.args.group ?? `points-${guidFor(this)}`;
  }

  private get group(): GroupModel | undefined {
    return this.session.state.findGroup(this.groupId);
  }

  @cached private get clusters(): (Cluster & {
    label: string;
    activate: () => void;
  })[] {
    const { watch, group, session } = this;
    const strings = session.words(MARKER_STRINGS);
    return (group?.visible ? watch.found.value : []).map((found) => {
      const count = Number(found.properties['point_count']);
      const cluster: Cluster = {
        id: found.id,
        lngLat: found.lngLat,
        count,
        shares: sharesOf(
          found.properties,
          group?.data.scale.value,
          this.args.color,
        ),
        members: (limit) => watch.members(found, limit),
        zoomIn: () => watch.zoomIn(found),
      };
      const label = fill(strings.cluster, {
        count: count.toLocaleString(strings.locale),
      });
      return { ...cluster, label, activate: () => this.activate(cluster) };
    });
  }

  private readonly build = (): LayerGroupInput | undefined => {
    const { points, colorBy, color, tooltipTemplate } = this.args;
    const given = typeof colorBy === 'string' ? { column: colorBy } : colorBy;
    const config = {
      listed: false,
      visible: true,
      tooltipTemplate,
      colorBy: given && { method: 'categories', ...given },
    };
    return (
      points && dotMapGroup({ id: this.groupId, points, color, ...config })
    );
  };

  private readonly followGroup = (): void => {
    const { group, decorated } = this;
    const { sources } = this.session.state;
    const { radius, maxZoom, color } = this.args;
    const options = { radius, maxZoom, color };
    const scale = group?.data.scale.value;
    const inputs = [options, scale, sources];
    if (group === decorated?.group && isEqual(inputs, decorated?.inputs))
      return;

    if (group !== decorated?.group) decorated?.group?.decorate(undefined);
    this.decorated = { group, inputs };
    group?.decorate((definition) =>
      clustered(definition, sources, options, scale),
    );
  };

  private activate(cluster: Cluster): void {
    if (this.args.onClick) return this.args.onClick(cluster);
    // Its element is about to go, and would take the focus with it.
    this.session.instance?.getCanvas().focus({ preventScroll: true });
    cluster
      .zoomIn()
      .catch((cause: unknown) =>
        this.session.state.events.emit('error', dataError(this.groupId, cause)),
      );
  }

  override willDestroy(): void {
    super.willDestroy();
    this.watch.destroy();
    this.decorated?.group?.decorate(undefined);
  }

  <template>
    {{~readArgs this~}}

    <OwnGroup @map={{@map}} @build={{this.build}} />
    {{follow
      this.followGroup
      this.group
      this.group.data.scale.value
      this.session.state.sources
    }}
    {{#each this.clusters key="id" as |cluster|}}
      <Marker
        @map={{@map}}
        @lngLat={{cluster.lngLat}}
        @label={{cluster.label}}
        @onClick={{cluster.activate}}
      >
        {{#if (has-block)}}
          {{yield cluster}}
        {{else}}
          <ClusterBadge
            @count={{cluster.count}}
            @shares={{cluster.shares}}
            @locale={{this.session.strings.locale}}
          />
        {{/if}}
      </Marker>
    {{/each}}
  </template>
}
