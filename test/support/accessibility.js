import { expect } from 'chai';
import { devtools } from './input.js';

export async function expectAxeClean(root) {
  await import('axe-core/axe.min.js');
  const { violations } = await window.axe.run(root);
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(', ')}`),
  ).to.deep.equal([]);
}

/** Chromium's own accessibility tree as a flat list of `{ role, name, value, description, ...states }`. */
export async function accessibilityTree() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes
    .filter((node) => !node.ignored)
    .map(({ role, name, value, description, properties = [] }) => ({
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
      role: role?.value,
      name: name?.value?.trim(),
      value: value?.value,
      description: description?.value,
    }));
}

export const accessibleNodes = async (role) =>
  (await accessibilityTree()).filter((node) => node.role === role);
