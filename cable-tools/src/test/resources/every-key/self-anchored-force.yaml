# A made-up bridge, for its control.
format: 1
kind: self-anchored
sections:
  wire: {modulus: 200000, area: 0.021, weight: 1.72}
  box: {modulus: 206000, area: 0.42, inertia: 0.6, weight: 62}
supports:
- {name: A1, x: 0, y: 6, z: 0}
- {name: T, x: 20, z: 40, tower: {section: box, base_z: -5}}
- {name: A2, x: 120, y: 6, z: 0}
girder: {profile: [{x: 0, z: 0}, {x: 120, z: 0}]}
spans:
- {section: wire, girder: box}
- section: wire
  girder: box
  control: {horizontal_force: 4500}
  hangers: {names: H1..H9, spacing: [10@10], section: wire, deck_y: 6}
