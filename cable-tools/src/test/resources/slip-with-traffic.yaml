# A made-up bridge, whose saddles slip one way under traffic and the other way under wind and warmth.
format: 1
kind: suspension
sections:
  cable: {modulus: 200000, strength: 1770, area: 0.03626, weight: 2.9008}
  rope: {modulus: 160000, strength: 1770, area: 0.004, weight: 0.33}
  box: {modulus: 206000, area: 1, inertia: 1.5, lateral_inertia: 70, torsion_constant: 4, weight: 150, bare_weight: 110, gyration_radius: 8}
  pylon: {modulus: 34500, area: 36, inertia: 135, lateral_inertia: 2600, torsion_constant: 420, weight: 930}
supports:
- {name: A1, x: -100, z: 20}
- {name: T1, x: 0, z: 70, saddle: {type: sliding, radius: 4}, tower: {section: pylon, base_z: 0}}
- {name: T2, x: 240, z: 70, saddle: {type: sliding, radius: 4}, tower: {section: pylon, base_z: 0}}
- {name: A2, x: 340, z: 20}
girder: {section: box, cable_y: 13, profile: [{x: 0, z: 34}, {x: 240, z: 34}], bearings: [{name: T1, y: 8}, {name: T2, y: 8}]}
spans:
- {section: cable}
- {section: cable, control: {sag: 28}, hangers: {spacing: [8@30], section: rope}}
- {section: cable}
load_cases:
- {name: wind, patches: [{from: 0, to: 240, lateral: 9, torque: 30}]}
- {name: summer, action: temperature, cable_temperature_change: 30, girder_temperature_change: 22}
- {name: grad, action: temperature, girder_temperature_gradient: 5}
traffic: [{name: road, loads: [{type: lm1, width: 11}]}]
combinations:
- {name: with, actions: {traffic: {tandem: 1.0125, uniform: 0.54}, wind: 1.5, temperature: 0.9}, limits: {slip: 3.2}}
