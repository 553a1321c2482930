# A made-up bridge with every key. The other controls are in the files beside this one.
format: 1
kind: self-anchored
name: Every key
sections:
  cable: {modulus: 200 GPa, area: 0.021, weight: 1.72, strength: 1770}
  hanger: {modulus: 160000, area: 0.0012, weight: 0.1}
  box: {modulus: 206000, area: 0.42, inertia: 0.035, weight: 62}
  pylon: {modulus: 206000, area: 0.5, inertia: 0.6, weight: 41, lateral_inertia: 0.9, torsion_constant: 0.8, shear_modulus: 79000, gyration_radius: 1.7}
supports:
- {name: A1, x: 0, y: 6, z: 5.1}
- {name: T1, x: 50, y: 1, z: 33, tower: {section: pylon, base_z: 0}}
- {name: T2, x: 180, z: 33, tower: {section: pylon, base_z: 0}}
- {name: A2, x: 230, y: 6, z: 5.1}
girder:
  profile:
  - {x: 0, z: 5}
  - {x: 115, z: 6.5, curve: 100}
  - {x: 230, z: 5}
  fixed_at: T1
  axial_energy: true
spans:
- section: cable
  girder: box
  hangers: {spacing: [5@10], section: hanger, deck_y: 6, force: [320, 2@300, 310]}
- section: cable
  girder: box
  control: {sag: 22}
  hangers: {spacing: [13@10], section: hanger, deck_y: 6, deck_z: 6.8, clamp_weight: 3}
- section: cable
  girder: box
  hangers: {spacing: [5@10], section: hanger, deck_y: 6, deck_load: 31}
zero_displacement: true
job: {project: River crossing, number: 0042, revision: B, by: AB, checked: CD}
