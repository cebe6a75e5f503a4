import {
  ChangeDetectionStrategy,
  Component,
  input,
  viewChildren,
  type ElementRef,
} from '@angular/core';
import type { Graph, GraphLink, GraphNode } from 'ngx-seo-head/internal';
import { Isolated } from '../shared/isolated';
import { FocusTarget } from './focus-target';
import { GRAPH_STYLES } from './graph-view.styles';

const MARKS: Partial<Record<GraphLink['leadsTo'], string>> = {
  page: 'a page',
  'other site': 'another site',
  nothing: 'Broken: no such node on this page',
};

/** Shows JSON-LD as nodes, each with its sources and with links that lead to other nodes. */
@Component({
  selector: 'ngx-seo-graph-view',
  imports: [FocusTarget, Isolated],
  template: `
    <ng-container *ngxSeoIsolated="styles">
      @let nodes = graph().nodes;
      @let broken = graph().dangling.length;
      @if (nodes.length) {
        <p class="summary">
          {{ nodes.length }} {{ nodes.length === 1 ? 'node' : 'nodes' }}.
          @if (broken) {
            <b>{{ broken }} {{ broken === 1 ? 'reference is' : 'references are' }} broken.</b>
          } @else {
            No reference is broken.
          }
        </p>
        <ul>
          @for (node of nodes; track $index) {
            <li class="node">
              <div class="heading">
                <h3 #heading ngxSeoFocusTarget>
                  <b>{{ typeOf(node) }}</b>&ngsp;<bdi>{{ node.name }}</bdi>
                </h3>
                @for (source of node.sources; track source) {
                  <span class="source">set by {{ source }}</span>
                }
              </div>
              @if (node.id) {
                <code class="id">{{ node.id }}</code>
              }
              @if (node.links.length) {
                <dl>
                  @for (link of node.links; track $index) {
                    <div class="link" [class.warning]="link.leadsTo === 'nothing'">
                      <dt>{{ link.property }}</dt>
                      <dd>
                        <svg viewBox="0 0 24 24" aria-hidden="true">
                          <path d="M4 12h16m-6-6 6 6-6 6" />
                        </svg>
                        <p>
                          @if (link.target; as target) {
                            <button type="button" (click)="show(target)">
                              {{ labelOf(target) }}
                            </button>
                          } @else {
                            <code>{{ link.id }}</code>&ngsp;<span class="mark">{{
                              marks[link.leadsTo]
                            }}</span>
                          }
                        </p>
                      </dd>
                    </div>
                  }
                </dl>
              }
            </li>
          }
        </ul>
      } @else {
        <p class="missing">This page has no JSON-LD nodes.</p>
      }
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GraphView {
  readonly graph = input.required<Graph>();

  protected readonly styles = GRAPH_STYLES;
  protected readonly marks = MARKS;
  protected readonly headings = viewChildren<ElementRef<HTMLElement>>('heading');

  protected typeOf({ types }: GraphNode): string {
    return types.join(', ') || 'No type';
  }

  protected labelOf(node: GraphNode): string {
    return node.name ? `${this.typeOf(node)}: ${node.name}` : this.typeOf(node);
  }

  /** Moves the focus, so that the keyboard and a screen reader go on from the node. */
  protected show(node: GraphNode): void {
    const heading = this.headings()[this.graph().nodes.indexOf(node)].nativeElement;
    heading.focus({ preventScroll: true });
    heading.closest('li')?.scrollIntoView({ block: 'nearest' });
  }
}
