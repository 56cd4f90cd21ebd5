import type { Group, Layer } from '../../core/config/normal-form';
import type { GroupHost, GroupModel } from '../../core/state/group-model';
import type { Choice } from '../../core/state/types';
import { noDataColor } from '../../lib/joins/scale';
import type { ColorBy, Join, Scale } from '../../lib/joins/types';
import {
  configError,
  unknownName,
  type JaneError,
} from '../../lib/support/errors';
import { isEqual, type Dictionary } from '../../lib/support/objects';
import { Cell } from '../../lib/support/runtime';
import { JoinModel } from './join-model';

declare module '../../core/state/group-model' {
  interface GroupModel {
    /** The classes and colours that were last worked out. */
    readonly scale: Cell<Scale | undefined>;
    get join(): JoinModel | undefined;
    get colorings(): Choice[];
    get coloring(): string | undefined;
    get defaultColorBy(): ColorBy | undefined;
    get activeColorBy(): ColorBy | undefined;
    readonly setColoring: (id: string) => void;
  }
  interface Changes {
    colorBy?: string;
  }
}

declare module '../../core/state/events' {
  interface StateEventMap {
    /** These features of the group may have other joined values now. */
    join: { group: GroupModel; keys: Iterable<string> };
  }
}

/** Gives every group of a map its joined table and its colours. */
export function withColors(
  Base: typeof GroupModel,
  { runtime, events }: GroupHost,
): typeof GroupModel {
  return class extends Base {
    override readonly scale = new Cell<Scale | undefined>(runtime, undefined);
    readonly #join = new Cell<JoinModel | undefined>(runtime, undefined);
    #rowProblems: JaneError[] = [];

    override get join(): JoinModel | undefined {
      this.ensureRead();
      return this.#join.value;
    }

    override get warnings(): readonly string[] {
      return [
        ...super.warnings,
        ...(this.#join.value?.warnings ?? []),
        ...(this.scale.value?.warnings ?? []),
      ];
    }

    override get colorings(): Choice[] {
      if (!this.isRead && !this.config['colorBy']) return [];
      const { colorBy } = this.definition;
      return colorBy.map(({ id, title = id }) => ({ id, title }));
    }

    override get coloring(): string | undefined {
      return this.activeColorBy?.id;
    }

    override get defaultColorBy(): ColorBy | undefined {
      const { colorBy, defaultColorById } = this.definition;
      return colorBy.find(({ id }) => id === defaultColorById) ?? colorBy[0];
    }

    override get activeColorBy(): ColorBy | undefined {
      const { colorBy } = this.definition;
      const chosen = colorBy.find(({ id }) => id === this.changes.colorBy);
      return chosen ?? this.defaultColorBy;
    }

    override readonly setColoring = (colorBy: string): void => {
      const known = this.colorings.map(({ id }) => id);
      if (!known.includes(colorBy))
        throw configError(this.id, unknownName('colorBy', colorBy, known));
      const was = this.activeColorBy;
      this.change({ colorBy });
      // The old colorBy's legend goes, and nothing else would show or clear its filter.
      for (const filter of this.filters)
        if (
          filter.isLegendOnly &&
          filter.column === was?.column &&
          was.id !== colorBy
        )
          filter.choose(undefined);
    };

    /** Until the classes are worked out, every feature is drawn as having no data. */
    override dataPaint(layer: Layer): Dictionary | undefined {
      const scale = this.scale.value;
      const colorBy = scale?.colorBy ?? this.activeColorBy;
      if (!colorBy?.layers?.includes(layer.id)) return super.dataPaint(layer);
      const { type } = layer.spec;
      const color = scale?.expression ?? noDataColor(colorBy);
      return { [type === 'symbol' ? 'icon-color' : `${type}-color`]: color };
    }

    protected override onRead(definition: Group): JaneError[] {
      const { join } = definition;
      if (!isEqual(join, this.#join.peek()?.join))
        this.#rowProblems = this.#follow(join);
      return [...super.onRead(definition), ...this.#rowProblems];
    }

    /** Takes the config's new `join`, and returns what is wrong with its rows. */
    #follow(join: Join | undefined): JaneError[] {
      const model = join && (this.#join.peek() ?? this.#createJoin(join));
      this.#join.value = model;
      if (!join || !model) return [];

      model.join = join;
      model.isOverridden = false;
      try {
        if (join.data) model.load(join.data);
        return [];
      } catch (error) {
        return [error as JaneError];
      }
    }

    #createJoin(join: Join): JoinModel {
      return new JoinModel(
        {
          id: this.id,
          runtime,
          onFeatures: (keys) => events.emit('join', { group: this, keys }),
          onEdition: () => this.announce('group-changed'),
        },
        join,
      );
    }
  };
}
