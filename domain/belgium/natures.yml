# From the French nature of a call (C-code) to the Belgian "incident signalé" (table 1).
#
# A code that is not listed follows its parent. `none` means that table 1 has nothing for it: the officer chooses.
# Where the call decides, the first condition that holds wins:
#   trapped, dangerous_goods, cardiac_arrest, chest_pain, carbon_monoxide, about_to_jump      facts of the call
#   above_second_floor            the floor is known and higher than the second
#   home, work, street, motorway, public_building      where it happens
#   ambulance                     an ambulance is among the engines
#   police_only                   nothing leaves, and the call is passed to the police
# With an ambulance, a code of groups 1 to 4 then becomes its "+AMU" twin, where there is one.
to_confirm: "Aucune source ne relie les natures françaises aux incidents belges : toute cette correspondance est la nôtre."

# The French engines, and groups, that bring an ambulance.
ambulances: [VSAV, GRE, GSAP, GVA]

# A suspected attack, whatever its nature.
attack: "4.2.1"

# The fact `building` -> table 2, where it leaves no doubt.
buildings: {house: "1", flat: "2", block: "2", fuel_station: "8.2"}

# Choices that several natures share, by name.
shared:
  crash: {trapped: "3.5.1", ambulance: "11.13", police_only: "6.3.1", otherwise: "3.15.1"}
  heavy_crash: {dangerous_goods: "3.5.6", trapped: "3.5.3", ambulance: "11.13", police_only: "6.3.1", otherwise: "3.15.1"}
  accident: {home: "11.9", work: "11.16", street: "11.8", motorway: "11.8", public_building: "11.7", otherwise: none}
  police_or_danger: {police_only: "6.3.1", otherwise: "3.6.1"}
  violence: {police_only: "6.3.1", otherwise: "11.12"}
  illness: {carbon_monoxide: "3.8.1", cardiac_arrest: "11.4", chest_pain: "11.4", work: "11.18",
            public_building: "11.19", street: "11.20", motorway: "11.20", otherwise: "11.21"}
  police: {police_only: "6.3.1", otherwise: none}
  collapse: {trapped: "3.4.2", otherwise: "3.12.1"}

incidents:
  # Crashes
  C01.00.00: crash
  C01.01.00: {dangerous_goods: "3.5.6", trapped: "3.5.1", ambulance: "11.13", police_only: "6.3.1", otherwise: "3.15.1"}
  C01.01.01: {dangerous_goods: "3.5.6", trapped: "3.5.2", ambulance: "11.13", police_only: "6.3.1", otherwise: "3.15.1"}
  C01.01.02: heavy_crash
  C01.01.03: heavy_crash
  C01.02.00: {dangerous_goods: "3.5.6", otherwise: "3.5.4"}
  C01.03.00: {dangerous_goods: "4.4.2", otherwise: "4.4.1"}
  C01.04.00: "4.3.1"
  C01.04.04: none  # a drone is no aeroplane
  C01.05.00: crash

  # Harm to people
  C02.00.00: accident
  C02.01.00: "4.2.1"
  C02.02.00: police_or_danger
  C02.03.00: violence
  C02.04.00: police_or_danger
  C02.05.00: illness
  C02.05.02: "11.1"
  C02.06.00: "11.5"
  C02.07.01: illness
  C02.07.02: illness
  C02.07.03: "1.1.1"
  C02.07.04: {carbon_monoxide: "3.8.1", otherwise: "11.5"}
  C02.07.05: "3.7.1"
  C02.08.01: {trapped: "3.3.1", otherwise: "11.16"}
  C02.08.02: "11.9"
  C02.08.07: "11.14"
  C02.08.08: "11.14"
  C02.09.00: "11.11"
  C02.09.03: "3.4.3"
  C02.09.04: "3.4.1"
  C02.10.00: "3.10.1"
  C02.11.00: accident
  C02.12.00: "3.4.2"
  C02.13.00: {about_to_jump: "3.9.1", otherwise: "11.17"}
  C02.13.07: {trapped: "3.5.5", otherwise: "11.17"}
  C02.14.00: police
  C02.15.00: violence
  C02.16.03: violence

  # Property and animals
  C03.00.00: police
  C03.04.02: {police_only: "6.3.1", otherwise: "5.7.1"}
  C03.07.00: none
  C03.08.00: "3.14.2"
  C03.09.00: {street: "3.15.1", motorway: "3.15.1", otherwise: none}
  C03.10.00: "3.14.3"
  C03.11.00: "3.13.1"
  C03.12.00: "3.14.1"
  C03.13.00: none
  C03.15.00: none

  # Fires
  C04.00.00: "1.1.1"
  C04.01.00: "1.10.1"
  C04.01.01: "1.10.2"
  C04.01.02: {dangerous_goods: "1.10.8", otherwise: "1.10.3"}
  C04.01.03: "1.10.4"
  C04.01.04: "1.10.2"
  C04.01.05: "1.10.7"
  C04.01.06: "1.10.7"
  C04.01.07: "1.10.6"
  C04.01.08: "1.10.6"
  C04.01.09: "1.10.9"
  C04.01.10: "1.10.9"
  C04.01.11: "1.10.9"
  # A fire on a low floor says nothing of the building's height, so 1.4.2 is left to the officer.
  C04.02.00: {above_second_floor: "1.4.3", otherwise: "1.4.1"}
  C04.02.03: "1.8.1"
  C04.02.04: "1.4.4"
  C04.04.00: "1.8.1"
  C04.05.00: "1.7.1"
  C04.06.00: "1.3.2"
  C04.07.00: "1.3.1"
  C04.09.00: "1.2.1"

  # Explosions
  C05.00.00: "2.4.1"

  # Offences and public order
  C06.00.00: police
  C07.00.00: police
  C07.01.00: "4.2.1"
  C07.06.00: none
  C07.07.01: "3.15.1"
  C07.07.04: "3.17.1"
  C07.10.00: {police_only: "6.3.1", otherwise: "4.2.1"}
  C07.11.00: "4.2.1"

  # Natural hazards
  C08.00.00: "3.1.1"
  C08.01.00: "3.17.1"
  C08.02.00: "3.6.1"
  C08.03.00: collapse
  C08.06.00: collapse
  C08.07.00: "3.15.1"
  C08.08.00: "2.7.1"

  # Technical hazards
  C09.00.00: "3.1.1"
  C09.01.03: "3.12.3"
  C09.01.04: "3.12.3"
  C09.02.00: "3.17.1"
  C09.03.00: "2.2.1"
  C09.04.00: "2.1.1"
  C09.05.00: {trapped: "3.4.2", otherwise: "3.12.2"}
  C09.06.00: "3.2.2"
  C09.07.00: "2.3.1"

  # Missing and found
  C10.00.00: police
  C10.01.00: police_or_danger
  C10.01.01: police
  C10.01.04: "3.2.3"
  C10.04.02: "2.3.1"

  # Others
  C11.00.00: none
  C11.02.01: "5.1.1"
  C11.02.02: police
  C11.04.00: "13.2"
  C11.05.01: "4.4.1"
  C11.05.03: "3.2.3"
