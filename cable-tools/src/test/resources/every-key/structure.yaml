# A made-up structure with every key of its lists.
format: 1
kind: structure
sections:
  tube: {modulus: 206000, area: 0.02, weight: 1.6, inertia: 0.002, lateral_inertia: 0.003, torsion_constant: 0.004, gyration_radius: 0.5}
  rope: {modulus: 160000, area: 0.001, weight: 0.08, strength: 1570}
nodes:
- {name: A, at: [0, 0, 0], holds: [x, y, z, twist, plan], stiffness: {pitch: 1e5}}
- {name: B, at: [10, 0, 0], weight: 5, force: [0, 1, 0]}
- {name: S, at: [10, 0, -1], holds: [x, y, z, twist, pitch, plan]}
- {name: T, at: [0, 0, 8], holds: [x, y, z]}
beams:
- {name: deck, from: A, to: B, section: tube, up: [0, 0, 1], part: girder}
cables:
- {name: taut, from: B, to: T, section: rope, tension: 20}
- {name: cut, from: B, to: T, section: rope, unstressed_length: 12.8}
links:
- {name: bearing, from: S, to: B, holds: [y], stiffness: {x: 100, y: 100, z: 900, twist: 50, plan: 50}}
deck: [A, B]
influence_lines: [{quantity: tension, cable: taut}]
cable_loss: {dead: 1, traffic: 0, limit: 0.9, members: [{cable: cut}]}
