# What follows from what is known, read from top to bottom. `then` fills facts that are still unknown.
# With `overrides: yes` it also replaces what the words gave. It never replaces an answer.

# Breathing and consciousness
not_breathing:
  when: {breathing: no, conscious: {not: yes}, any: [{choking: {not: yes}}, {conscious: no}, {collapsed: yes}, {on_ground: yes}]}
  then: {cardiac_arrest: yes}
  overrides: yes
breathing_in_doubt:
  when:
    breathing_in_doubt: yes
    out_of_reach: {not: yes}
    convulsing: {not: yes}
    any: [{conscious: no}, {conscious: unknown, collapsed: yes}, {conscious: unknown, silent: yes, choking: {not: yes}}]
  then: {cardiac_arrest: yes}
  to_confirm: Une personne qui ne répond pas, et dont on ne sait pas dire si elle respire normalement, est traitée comme un arrêt cardiaque.
gasping:
  when: {conscious: no, any: [{gasping: yes, normal_breathing: {not: yes}}, {normal_breathing: no}]}
  then: {cardiac_arrest: yes, breathing: no}
  overrides: yes
  to_confirm: Une personne qui ne se réveille pas et respire mal, râle ou ronfle est traitée comme un arrêt cardiaque.
collapse_with_gasps:
  when:
    conscious: unknown
    any:
      - {gasping: yes, any: [{collapsed: yes}, {silent: yes}, {on_ground: yes}]}
      - {normal_breathing: no, choking: {not: yes}, any: [{collapsed: yes}, {silent: yes}]}
      - {choking: yes, collapsed: yes, breathing: unknown}
  then: {cardiac_arrest: yes, breathing: no}
  overrides: yes
  to_confirm: Une personne qui s'effondre, reste à terre ou ne répond pas, et qui râle, ronfle, respire mal ou s'étouffait, est traitée comme un arrêt cardiaque.
unconscious_without_air:
  when: {conscious: no, breathing: unknown, normal_breathing: unknown, any: [{choking: yes}, {breathing_distress: yes}]}
  then: {cardiac_arrest: yes}
  to_confirm: Une personne qui s'étouffe ou manque d'air, et qui ne répond plus, est traitée comme un arrêt cardiaque.
death_not_certain:
  when: {certain_death: no, conscious: {not: yes}, breathing: {not: yes}, normal_breathing: {not: yes}}
  then: {cardiac_arrest: yes}
  to_confirm: Une personne dite morte, ni froide ni raide, est traitée comme un arrêt cardiaque.
said_dead:
  when: {said_dead: yes, certain_death: unknown, conscious: {not: yes}, breathing: {not: yes}, normal_breathing: {not: yes}, nature: [unknown, C02.05.01, C10.02.02]}
  then: {cardiac_arrest: yes}
  to_confirm: Une personne dite morte est traitée comme un arrêt cardiaque tant qu'on ne la sait pas froide et raide.
arrest:
  when: {cardiac_arrest: yes}
  then: {conscious: no, breathing: no}
abnormal_breathing:
  when: {normal_breathing: no, cardiac_arrest: {not: yes}}
  then: {breathing_distress: yes}
low_saturation:
  when: {saturation: {min: 40, max: 89}}
  then: {breathing_distress: yes}
  to_confirm: Une saturation sous 90 % est traitée comme une détresse respiratoire.
awake_without_air:
  when: {breathing: no, conscious: yes, choking: {not: yes}}
  then: {breathing_distress: yes}
someone_else_calls:
  when: {conscious: no, caller_is_victim: yes}
  then: {caller_is_victim: no}
  overrides: yes
caller_speaks:
  when: {caller_is_victim: yes}
  then: {conscious: yes}
awake:
  when: {any: [{conscious: yes}, {normal_breathing: yes}], choking: {not: yes}}
  then: {breathing: yes}
tourniquet:
  when: {tourniquet: yes}
  then: {severe_bleeding: yes}
  overrides: yes
  to_confirm: Une plaie sous garrot est traitée comme une hémorragie.
newborn_in_distress:
  when: {born: yes, newborn_cries: no, vital: no}
  then: {other_distress: yes}
  to_confirm: Un nouveau-né qui ne crie pas est traité comme une urgence vitale.

# Natures that are a vital sign in themselves
drowning: {when: {nature: C02.10.00}, then: {drowning: yes}}
burial: {when: {nature: C02.12.00}, then: {buried: yes}}
electric_shock: {when: {nature: C02.07.05}, then: {electrocution: yes}}
gunshot: {when: {nature: [C02.08.04, C02.13.04]}, then: {weapon_wound: yes}}
hanging: {when: {nature: [C02.08.07, C02.13.02]}, then: {hanging: yes}}
overdose: {when: {nature: C02.13.01}, then: {overdose: yes}}
immolation: {when: {nature: C02.13.03}, then: {severe_burn: yes}}
under_a_train:
  when: {nature: C02.13.07, vital: no}
  then: {other_distress: yes}
  to_confirm: Une tentative de suicide sur les voies est traitée comme une urgence vitale.
avalanche:
  when: {nature: C08.02.00, any: [{injured: yes}, {victims: {min: 1}}]}
  then: {buried: yes}
  to_confirm: La victime d'une avalanche est tenue pour ensevelie tant que rien ne dit le contraire.
fall_over_3m: {when: {nature: C02.11.00, height: {min: 4}}, then: {high_fall: yes}, overrides: yes}
fall_under_3m: {when: {nature: C02.11.00, height: {max: 2}}, then: {high_fall: no}, overrides: yes}
high_fall: {when: {nature: C02.11.01}, then: {high_fall: yes}}
jumper: {when: {nature: C02.13.06, high_fall: {not: yes}, conscious: {not: no}}, then: {about_to_jump: yes}}
stuck_in_a_wreck_or_fire:
  when: {nature: [C01.00.00, C04.00.00, C05.00.00], stuck: yes}
  then: {trapped: yes}
  overrides: yes

# Victims
counted: {when: {victims: {min: 1}}, then: {injured: yes}}
several: {when: {victims: {min: 2}}, then: {several_victims: yes}}
many: {when: {victims: {min: novi}}, then: {many_victims: yes}, overrides: yes}
few: {when: {victims: {below: novi}}, then: {many_victims: no}, overrides: yes}
hurt:
  when: {any: [{vital: yes}, {several_victims: yes}, {bleeding: yes}, {severity: [light, serious]}]}
  then: {injured: yes}
  overrides: yes
baby: {when: {age: {max: 0}}, then: {infant: yes}, overrides: yes}
no_baby: {when: {age: {min: 1}, infant: yes}, then: {infant: no}, overrides: yes}
newborn: {when: {born: yes, newborn_cries: no, any: [{conscious: no}, {breathing: no}]}, then: {infant: yes}, overrides: yes}
child:
  when: {age: {min: 1, max: 12}}
  then: {child: yes}
  overrides: yes
  to_confirm: Les gestes pour un enfant valent jusqu'à la puberté, comptée à 13 ans.
no_child: {when: {age: {min: 13}, child: yes}, then: {child: no}, overrides: yes}
trauma:
  when: {any: [{high_fall: yes}, {spine_injury: yes}, {nature: [C01.00.00, C02.11.00], injured: yes}]}
  then: {trauma: yes}
collision: {when: {vehicle_count: {min: 2}}, then: {other_vehicle: yes}, overrides: yes}

# Places
third_floor:
  when: {any: [{floor: {min: 3}}, {height: {min: 9}}]}
  then: {above_8m: yes}
  to_confirm: Le troisième étage est compté comme le premier à plus de 8 m.
low_floor: {when: {any: [{floor: {max: 2}}, {building: house}]}, then: {above_8m: no}}
dwelling: {when: {any: [{building: [house, flat]}, {nature: [C02.08.02, C10.01.04]}]}, then: {place: home}}
workplace: {when: {nature: C02.08.01}, then: {place: work}}
major_leak: {when: {nature: C09.03.01}, then: {major_leak: yes}}

# The attack sheet
shots: {when: {any: [{nature: [C07.12.00, C02.08.04]}, {bursts: yes}]}, then: {shooting: yes}}
wounded_by_attack:
  when: {any: [{mass_stabbing: yes}, {shooting: yes, injured: yes}]}
  then: {weapon_wound: yes}
run_over: {when: {ramming: yes}, then: {other_distress: yes}}
hit_in_an_attack:
  when: {nature: C02.01.00, vital: no, any: [{injured: yes}, {on_ground: yes}, {many_victims: yes}]}
  then: {other_distress: yes}
  to_confirm: Des personnes touchées dans un attentat sont traitées comme une urgence vitale, quel que soit leur état.
blast: {when: {nature: C05.00.00}, then: {explosion: yes}}
hostages: {when: {nature: C02.02.00}, then: {hostages: yes}}
crowd: {when: {any: [{people_count: {min: 10}}, {victims: {min: 5}}]}, then: {many_people: yes}}
public_place: {when: {place: public_building}, then: {public_site: yes}}
private_place:
  when: {place: home}
  then: {public_site: no, public_transport: no, sensitive_site: no}
chemical_signs:
  when: {any: [{cloud: yes}, {liquid: yes}, {symptoms: [discharge, vomiting, burning, convulsions]}]}
  then: {nrbc: yes}
  to_confirm: La fiche ne traite que l'attentat non chimique ; un nuage, un liquide ou des symptômes partagés lèvent une alerte NRBC.
