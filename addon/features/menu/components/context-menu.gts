import { hash } from '@ember/helper';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import type { GLMap } from '../../../core/engine/types';
import type { MapHandle } from '../../../core/session/types';
import type MapContextMenuService from '../service';
import type { MenuEvent, MenuOptions } from '../types';
import { itemsIn, watchItems } from './declared-items';
import Item from './item';
import Label from './label';
import Separator from './separator';
import Submenu, { type MenuParts } from './submenu';

export interface YieldedMenu extends MenuParts {
  /** Where the menu last opened, and on what. */
  event: MenuEvent | undefined;
}

export interface ContextMenuSignature {
  /** `@items` come before those of the block. */
  Args: MenuOptions & {
    map: MapHandle | GLMap;
    onShow?: (event: MenuEvent) => void;
    onHide?: (event: MenuEvent) => void;
  };
  Blocks: { default: [menu: YieldedMenu] };
}

/** Registers a menu with the `map-context-menu` service for as long as it is rendered. */
export default class ContextMenu extends Component<ContextMenuSignature> {
  @service declare private readonly mapContextMenu: MapContextMenuService;
  @tracked private event: MenuEvent | undefined;

  /** FastBoot has no document, and a menu has nothing to show there. */
  private readonly offPage =
    typeof document === 'undefined' ? undefined : document.createElement('div');

  private readonly register = modifier((root: Element) => {
    const { args } = this;
    const menu = this.mapContextMenu.register(args.map, {
      items: [() => args.items ?? [], () => itemsIn(root)],
      layers: args.layers,
      groups: args.groups,
      featureset: args.featureset,
      label: args.label,
      class: args.class,
      width: args.width,
      theme: args.theme,
      showDelay: args.showDelay,
      hideDelay: args.hideDelay,
    });
    menu.on('show', (event) => {
      this.event = event;
      args.onShow?.(event);
    });
    menu.on('hide', (event) => args.onHide?.(event));
    const stopWatching = watchItems(root, menu.refresh);
    return () => {
      stopWatching();
      // Unregistering is deferred, so that `@onHide` may change state that has just been rendered.
      queueMicrotask(menu.unregister);
    };
  });

  <template>
    {{~#if this.offPage~}}
      {{~#in-element this.offPage~}}
        <div {{this.register}}>
          {{yield
            (hash
              Item=Item
              Submenu=Submenu
              Label=Label
              Separator=Separator
              event=this.event
            )
          }}
        </div>
      {{~/in-element~}}
    {{~/if~}}
  </template>
}
