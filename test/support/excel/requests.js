import { refuse } from "./objectModel";

const PATH = { workbook: 1, service: 2, method: 3, property: 4, item: 5, reference: 6, nothing: 7 };
const ACTION = { make: 1, load: 2, call: 3, set: 4, trace: 5 };

/** One `context.sync()`: paths that name objects, and actions on them. */
export class Request {
  #objects = new Map();

  /** `roots` has the `workbook`, the custom functions' `service` and the `references` to ranges. */
  constructor(body, roots) {
    const { Actions, ObjectPaths } = JSON.parse(body);
    Object.assign(this, { actions: Actions, paths: ObjectPaths, roots });
    /** Every member that it names, such as GetRange or Values. */
    this.names = [...Actions, ...Object.values(ObjectPaths)].map(({ Name }) => Name).filter(Boolean);
  }

  /** Actions before a failing one keep their effect. `beforeAction` may refuse one. */
  answer(beforeAction) {
    const Results = [];
    try {
      for (const action of this.actions) {
        beforeAction(action);
        Results.push({ ActionId: action.Id, Value: this.#perform(action) ?? null });
      }
    } catch (error) {
      if (!error.excelCode) throw error;
      return { Error: { Code: error.excelCode, Message: error.message }, ProcessedResults: { Results } };
    }
    return {
      Results,
      TraceIds: this.actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id),
    };
  }

  #perform(action) {
    if (action.ActionType === ACTION.trace) return null;
    const object = this.#objectAt(action.ObjectPathId);
    if (!object) return null;
    if (action.ActionType === ACTION.make) return identityOf(object);
    if (action.ActionType === ACTION.load) return loaded(object, action.QueryInfo.Select);
    if (action.ActionType === ACTION.call)
      return memberOf(object, action.Name).apply(object, this.#argumentsOf(action));
    if (action.ActionType === ACTION.set) object[known(object, action.Name)] = this.#argumentsOf(action)[0];
    return null;
  }

  #objectAt(id) {
    if (!this.#objects.has(id)) this.#objects.set(id, this.#find(this.paths[id]));
    return this.#objects.get(id);
  }

  #find(path) {
    const parent = path.ParentObjectPathId && this.#objectAt(path.ParentObjectPathId);
    switch (path.ObjectPathType) {
      case PATH.workbook:
        return this.roots.workbook;
      case PATH.service:
        return this.roots.service;
      case PATH.method:
        return memberOf(parent, path.Name).apply(parent, this.#argumentsOf(path));
      case PATH.property:
        return memberOf(parent, path.Name);
      case PATH.item:
        return parent.itemAt(...this.#argumentsOf(path));
      case PATH.reference:
        return this.roots.references.get(path.Name);
      default:
        return null;
    }
  }

  #argumentsOf({ ArgumentInfo }) {
    const paths = ArgumentInfo?.ReferencedObjectPathIds ?? [];
    return (ArgumentInfo?.Arguments ?? []).map((value, at) => (paths[at] ? this.#objectAt(paths[at]) : value));
  }
}

const known = (object, name) => (name in object ? name : refuse(`ApiNotFound: ${name}`));
const memberOf = (object, name) => object[known(object, name)];
const identityOf = ({ Id, _ReferenceId }) => ({ Id, _ReferenceId });

function loaded(object, selected) {
  if (object.Items) return { _Items: object.Items.map((item) => loaded(item, selected)) };
  const names = selected.map((name) => name.replace(/^items\//, "").replace(/^./, (first) => first.toUpperCase()));
  return { ...identityOf(object), ...Object.fromEntries(names.map((name) => [name, memberOf(object, name)])) };
}
