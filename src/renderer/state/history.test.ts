import fc from "fast-check";
import { expect, test } from "vitest";
import { ref } from "vue";
import { watchHistory } from "./history";

function watched() {
  const state = ref(0);
  const history = watchHistory(
    () => state.value,
    (value) => (state.value = value),
  );
  const edit = async (value) => {
    state.value = value;
    await Promise.resolve();
  };
  return { state, history, edit };
}

test("changes made in one go are one step", async () => {
  const { state, history, edit } = watched();
  state.value = 1;
  await edit(2);
  await edit(3);
  history.undo();
  expect(state.value).toBe(2);
  history.undo();
  expect(state.value).toBe(0);
  expect(history.canUndo.value).toBe(false);
});

test("a gesture is one step", async () => {
  const { state, history, edit } = watched();
  const gesture = history.beginGesture();
  for (const value of [1, 2, 3]) await edit(value);
  gesture.commit();
  gesture.abandon();
  expect(state.value).toBe(3);
  history.undo();
  expect(state.value).toBe(0);
});

test("an abandoned gesture leaves no step, and keeps what could be redone", async () => {
  const { state, history, edit } = watched();
  await edit(1);
  history.undo();
  const gesture = history.beginGesture();
  await edit(7);
  gesture.abandon();
  await Promise.resolve();
  expect([state.value, history.canUndo.value]).toEqual([0, false]);
  history.redo();
  expect(state.value).toBe(1);
});

test("any edits, undos and redos move along one line of states", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom("edit", "undo", "redo")), async (actions) => {
      const { state, history, edit } = watched();
      let [line, place] = [[0], 0];
      for (const [index, action] of actions.entries()) {
        if (action === "edit") {
          await edit(index + 1);
          line = [...line.slice(0, ++place), index + 1];
        } else {
          history[action]();
          place = action === "undo" ? Math.max(0, place - 1) : Math.min(line.length - 1, place + 1);
        }
        expect(state.value).toBe(line[place]);
      }
    }),
    { seed: 1 },
  ));
