# A made-up footbridge that loses a hanger.
format: 1
kind: suspension
sections:
  rope: {modulus: 160000, area: 0.004, weight: 0.33, strength: 1570}
  box: {modulus: 206000, area: 0.1, inertia: 0.01, lateral_inertia: 0.2, torsion_constant: 0.02, weight: 15}
supports: [{name: A1, x: 0, z: 10}, {name: A2, x: 50, z: 10}]
spans: [{section: rope, control: {sag: 6}, hangers: {spacing: [5@10], section: rope}}]
girder: {section: box, cable_y: 2, profile: [{x: 0, z: 0}, {x: 50, z: 0}], bearings: [{name: A1}, {name: A2}], fixed_at: A1}
fatigue: {y: 0, lorries: flm3, limit: 110, factor: 1}
cable_loss: {dead: 1, traffic: 0, limit: 0.9, members: [{span: 1, hanger: 2}]}
