# What the call taker may ask. A question gives the fact of its name, or `fact`. It is asked when `when` holds,
# the fact is not known and an answer could change the departure; the one that could change it most comes first.
#   first    asked before the others, in the order of this file
#   always   asked, last, even if it changes no departure
#   with_address   asked right after the address, which is not whole without it
#   choices  the values offered, for a fact with `values` (default: all of them)
#   to_victim, to_child   the wording for a caller who is the victim, or a child
#   if_unknown   a fact that "je ne sais pas" makes true
#   again    as the check of a step, it is asked even though its fact is known: the step may have changed it
# attack.yml orders the questions of the attack sheet. protocols.yml names those that change the advice, which need no
# `when` and are asked whatever the departure.

# Every call
what: {text: "Que se passe-t-il ?", to_child: "Dis-moi ce qui se passe."}
nature: {text: "De quoi s'agit-il exactement ?"}
address: {text: "À quelle adresse exacte ? Commune, rue, numéro.", to_child: "Tu es où ? Dis-moi ta ville, ta rue et le numéro."}
# These complete an address. The last is followed by the places that it may be.
commune: {text: "Dans quelle commune ?", to_child: "C'est dans quelle ville, ou quel village ?", fact: address}
street: {text: "Dans quelle rue, ou à quel lieu-dit ? À quel numéro ?", to_child: "Dis-moi ta rue et le numéro.", fact: address}
which_place: {text: "Est-ce plutôt ?", fact: address}

# A person in trouble
caller_is_victim:
  text: Est-ce pour vous-même que vous appelez ?
  to_child: C'est toi qui as mal ?
  when: {caller_is_victim: yes, nature: C02.00.00}
  first: yes
conscious:
  text: La personne est-elle consciente ? Répond-elle quand vous lui parlez ?
  to_child: Est-ce qu'elle te répond quand tu l'appelles fort ?
  when:
    caller_is_victim: {not: yes}
    said_dead: {not: yes}
    any:
      - {nature: [C02.03.00, C02.05.01, C02.07.00, C02.08.00, C02.09.00, C02.10.00, C02.11.00, C02.12.00, C02.13.00, C07.05.00]}
      - {conscious: no}
      - {nature: C10.01.04, out_of_reach: no}
      - {injured: yes, attack: {not: suspected}, nature: {not: [C04.00.00, C05.00.00]}}
  first: yes
normal_breathing:
  text: Respire-t-elle normalement ? Le ventre se soulève-t-il régulièrement, sans râle ?
  to_child: Est-ce que son ventre monte et descend, comme quand on dort ?
  if_unknown: breathing_in_doubt
  when: {conscious: {not: yes}, cardiac_arrest: {not: yes}, convulsing: {not: yes}, any: [{conscious: no}, {nature: C02.05.01, breathing: unknown, choking: {not: yes}}]}
  first: yes
certain_death:
  text: Le corps est-il froid et raide ?
  when: {any: [{nature: [C02.03.00, C10.02.00]}, {said_dead: yes}, {certain_death: yes}]}
  first: yes
breathing_distress:
  text: A-t-elle du mal à respirer ?
  to_victim: Avez-vous du mal à respirer ?
  when: {conscious: {not: no}, any: [{nature: [C02.05.01, C02.07.00, C02.08.06, C02.08.08]}, {breathing_distress: yes}]}
chest_pain:
  text: A-t-elle mal dans la poitrine ?
  to_victim: Avez-vous mal dans la poitrine ?
  when: {conscious: {not: no}, any: [{nature: C02.05.01}, {chest_pain: yes}]}
stroke:
  text: A-t-elle la bouche déformée, un bras sans force ou du mal à parler ?
  to_victim: Avez-vous la bouche déformée, un bras sans force ou du mal à parler ?
  when: {conscious: {not: no}, any: [{nature: C02.05.01}, {stroke: yes}]}
choking:
  text: Est-elle incapable de parler, de tousser ou de respirer ?
  to_victim: Quelque chose vous bloque-t-il la gorge, au point de ne plus pouvoir tousser ?
  when: {any: [{nature: C02.08.08}, {choking: yes}]}
severe_bleeding:
  text: Le sang coule-t-il abondamment ?
  when: {any: [{bleeding: yes}, {severe_bleeding: yes}, {nature: [C02.05.02, C02.08.00], burn: {not: yes}}]}
severe_burn:
  text: La brûlure est-elle plus grande que sa main, ou sur le visage ?
  to_victim: La brûlure est-elle plus grande que votre main, ou sur le visage ?
  when: {any: [{burn: yes}, {nature: C02.07.03}, {severe_burn: yes}]}
imminent_birth:
  text: A-t-elle envie de pousser, ou des contractions très rapprochées ?
  to_victim: Avez-vous envie de pousser, ou des contractions très rapprochées ?
  when: {any: [{nature: C02.05.02}, {imminent_birth: yes}]}
about_to_jump:
  text: Menace-t-elle de sauter dans le vide ?
  to_victim: Êtes-vous en hauteur, près du vide ?
  when: {any: [{nature: [C02.05.03, C02.13.06, C02.13.08]}, {about_to_jump: yes}]}
high_fall:
  text: La chute fait-elle plus de trois mètres, ou d'un étage ?
  when: {any: [{nature: C02.11.00}, {high_fall: yes}]}
on_ground:
  text: Est-elle toujours à terre, sans pouvoir se relever ?
  to_victim: Êtes-vous toujours à terre, sans pouvoir vous relever ?
  when: {nature: [C02.11.00, C07.05.00]}
crushed:
  text: Un membre ou le tronc est-il écrasé ?
  when: {any: [{nature: C02.08.01}, {crushed: yes}]}
carbon_monoxide:
  text: Y a-t-il un chauffage, une chaudière ou un moteur en marche dans le local ?
  when: {any: [{nature: C02.07.04}, {nature: [C02.05.01, C02.06.00], several_victims: yes}]}
several_victims:
  text: Plusieurs personnes sont-elles touchées ?
  when: {carbon_monoxide: yes}
place:
  text: Où se trouve la personne ?
  to_victim: Où êtes-vous ?
  when: {any: [{nature: C02.00.00}, {injured: yes, nature: {not: [C01.00.00, C04.00.00]}}]}
terrain:
  text: Sur quel terrain ?
  when: {nature: C02.09.04}
age:
  text: Quel âge a la personne ?
  to_victim: Quel âge avez-vous ?
  when: {any: [{nature: [C02.05.00, C02.07.00, C02.08.00, C02.10.00, C02.11.00, C10.01.03]}, {cardiac_arrest: yes}, {choking: yes}]}
  always: yes

# Signs that the model may have raised in doubt. They are asked about only then.
breathing:
  text: La personne respire-t-elle ? Son ventre se soulève-t-il ?
  if_unknown: breathing_in_doubt
  to_victim: Arrivez-vous à respirer ?
  when: {breathing: no, choking: {not: yes}}
convulsing:
  text: Convulse-t-elle encore ?
  to_victim: Avez-vous encore des convulsions ?
  when: {convulsing: yes}
spine_injury:
  text: A-t-elle perdu la sensation ou le mouvement des bras ou des jambes ?
  to_victim: Avez-vous perdu la sensation ou le mouvement des bras ou des jambes ?
  when: {spine_injury: yes}
severed_limb: {text: "Un doigt ou un membre est-il sectionné ?", when: {severed_limb: yes}}
drowning:
  text: Quelqu'un est-il en train de se noyer, ou sorti de l'eau en détresse ?
  to_victim: Êtes-vous en difficulté dans l'eau ?
  when: {drowning: yes}
buried: {text: "Quelqu'un est-il enseveli ?", when: {buried: yes}}
weapon_wound: {text: "La blessure vient-elle d'une arme à feu ou d'un couteau ?", when: {weapon_wound: yes}}
hanging:
  text: La personne est-elle pendue ou étranglée ?
  to_victim: Vous a-t-on serré le cou ?
  when: {hanging: yes}
electrocution:
  text: A-t-elle reçu une décharge électrique ?
  to_victim: Avez-vous reçu une décharge électrique ?
  when: {electrocution: yes}
overdose:
  text: A-t-elle avalé trop de médicaments, ou un produit toxique ?
  to_victim: Avez-vous avalé trop de médicaments, ou un produit toxique ?
  when: {overdose: yes}
other_distress:
  text: "Son état est-il inquiétant en ce moment : convulsions, gonflement, grande pâleur ?"
  to_victim: "Votre état est-il inquiétant en ce moment : gonflement, grande faiblesse ?"
  when: {other_distress: yes}

# Crashes
injured:
  text: Y a-t-il des blessés ?
  when: {nature: [C01.00.00, C02.04.00, C02.14.00, C02.15.00, C02.16.00, C03.02.00, C04.00.00, C05.00.00, C07.12.00, C08.02.00, C08.06.00, C09.03.00, C09.04.00]}
  always: yes
trapped:
  text: Quelqu'un est-il coincé, ou resté à l'intérieur ?
  when: {any: [{nature: [C01.00.00, C04.01.00, C04.02.00, C05.00.00, C08.06.00], seat: {not: chimney}}, {trapped: yes}]}
  always: yes
victims:
  text: Combien y a-t-il de victimes ?
  when:
    any:
      - {nature: [C01.01.03, C01.01.06, C01.02.00, C01.03.00, C01.04.00, C11.05.01], injured: {not: no}}
      - {nature: {not: [unknown, C02.00.00, C07.05.00, C10.00.00]}, injured: yes}
      - {nature: [C02.01.00, C02.06.00, C02.07.03, C02.12.00, C02.15.01], injured: yes}
      - {any: [{several_victims: yes}, {trapped: yes}, {carbon_monoxide: yes}]}
  always: yes
road:
  fact: place
  text: Est-ce sur l'autoroute ?
  when: {nature: [C01.01.00, C01.05.00, C04.01.00, C04.05.00], area: unknown}
  choices: [motorway, street]
severity:
  text: Les blessures semblent-elles légères ou graves ?
  to_victim: Vos blessures vous semblent-elles légères ou graves ?
  when: {nature: C01.00.00, injured: yes}
other_vehicle:
  text: Un autre véhicule est-il en cause ?
  when: {nature: C01.00.00}
road_obstructed:
  text: Les véhicules gênent-ils la circulation ?
  when: {nature: C01.00.00}
area:
  text: Est-ce en ville ou hors agglomération ?
  when: {nature: [C01.00.00, C05.00.01]}
dangerous_goods:
  text: Y a-t-il un produit dangereux, une citerne ou une plaque orange ?
  when: {nature: [C01.01.02, C01.02.02, C04.01.02, C04.01.06, C05.00.01, C09.04.00]}
large_aircraft:
  text: Est-ce un gros avion, de ligne ou de transport ?
  when: {nature: [C01.04.00, C04.01.00]}
inland_water:
  text: Est-ce sur un fleuve, une rivière ou un canal ?
  when: {nature: C01.03.00}

# Fires, explosions, collapses
building:
  text: Quel type de bâtiment ?
  when: {nature: [C04.00.00, C05.00.02, C08.06.00], seat: [unknown, cellar], vegetation: unknown, doubt: unknown}
  choices: [house, flat, block, outbuilding, public, hotel, care, industrial, farm]
spreading:
  text: Le feu s'étend-il, ou menace-t-il un bâtiment ?
  when: {nature: C04.00.00}
vegetation:
  text: Qu'est-ce qui brûle ?
  when: {nature: C04.05.00}
fire:
  text: Voyez-vous des flammes ?
  when: {nature: [C04.09.00, C09.03.00]}
floor:
  text: À quel étage ?
  when: {any: [{nature: C10.01.04, building: {not: house}}, {nature: C04.00.00, building: [flat, block]}, {exit_blocked: yes}]}
  always: yes

# Gas, water, animals and other operations
gas_source:
  text: D'où vient le gaz ?
  when: {nature: C09.03.00}
major_leak:
  text: Entendez-vous un sifflement, ou une conduite est-elle arrachée ?
  when: {nature: C09.03.00}
stuck:
  text: Quelqu'un est-il enfermé à l'intérieur ?
  when: {nature: [C09.06.00, C11.05.03]}
water:
  fact: work_needed
  text: Y a-t-il une hauteur d'eau à pomper, ou seulement un sol mouillé ?
  when: {nature: [C08.01.00, C09.02.00]}
  choices: [pump, dry]
damage:
  fact: work_needed
  text: Quels sont les dégâts ?
  when: {nature: [C08.04.00, C08.05.00, C08.09.00]}
  choices: [clear, tarpaulin, secure]
door:
  fact: work_needed
  text: Y a-t-il un danger derrière la porte (cuisson, eau qui coule) ?
  when: {nature: C11.05.03}
  choices: [open, none]
public_danger:
  text: Le nid est-il dans un lieu public, ou près de personnes fragiles ?
  when: {nature: C03.10.00}

# What changes the advice. A protocol asks these, or has them as the check of a step.
witness_alone: {text: "Êtes-vous seul avec la personne ?", to_child: "Tu es tout seul avec elle ?"}
wound_site:
  text: Où est la plaie ?
  when: {any: [{severe_bleeding: yes}, {weapon_wound: yes}]}
pressure_fails:
  text: Le sang coule-t-il encore, malgré la compression ?
  when: {any: [{severe_bleeding: yes}, {weapon_wound: yes}, {severed_limb: yes}]}
tourniquet: {text: "Le garrot est-il posé ?", when: {pressure_fails: yes}, again: yes}
tourniquet_time: {text: "À quelle heure le garrot a-t-il été posé ?"}
can_swallow: {text: "Est-elle bien réveillée, et capable d'avaler ?", when: {caller_is_victim: {not: yes}, drowsy: {not: yes}}}
onset:
  text: À quelle heure les signes ont-ils commencé, ou l'a-t-on vue bien pour la dernière fois ?
  to_victim: À quelle heure les signes ont-ils commencé ?
born: {text: "Le bébé est-il né ?"}
newborn_cries: {text: "Le bébé crie-t-il, ou respire-t-il bien ?", when: {born: yes, cardiac_arrest: {not: yes}}}
out_of_water: {text: "La personne est-elle sortie de l'eau ?", to_victim: "Êtes-vous sorti de l'eau ?"}
attacker_near: {text: "L'agresseur est-il encore là, ou peut-il revenir ?", to_child: "La personne qui fait du mal est encore là ?"}
current: {text: "D'où vient le courant ?", when: {electrocution: yes}}
near_the_line: {text: "Le blessé est-il près de la ligne, et le courant encore là ?", to_victim: "Êtes-vous près de la ligne, et le courant encore là ?"}
rising_water: {text: "L'eau monte-t-elle, ou dépasse-t-elle les genoux ?"}
fire_elsewhere:
  text: Le feu est-il ailleurs que chez vous ?
  to_child: Le feu est ailleurs que chez toi ?
  when: {nature: C04.02.00, building: [house, flat, block, unknown], seat: {not: chimney}, caller_outside: {not: yes}}
caller_outside:
  text: Êtes-vous dehors ?
  to_child: Tu es dehors ?
  when: {seat: {not: chimney}, exit_blocked: unknown, any: [{fire_elsewhere: {not: yes}}, {building: [flat, block, unknown]}]}
exit_blocked:
  text: La fumée ou les flammes vous barrent-elles la sortie ?
  to_child: Est-ce qu'il y a de la fumée ou du feu devant la porte pour sortir ?
  when: {seat: {not: chimney}, caller_outside: {not: yes}, any: [{fire_elsewhere: {not: yes}}, {building: [flat, block, public, hotel, care, unknown]}]}
handed_over: {text: "Les secours ont-ils pris le relais ?", again: yes}
still_responds: {fact: conscious, text: "Réagit-elle toujours ?", to_victim: "Vous m'entendez toujours ?", to_child: "Est-ce qu'elle te répond toujours ?", when: {conscious: {not: no}}, again: yes}
still_choking: {fact: choking, text: "S'étouffe-t-elle toujours ?", to_victim: "Votre gorge est-elle toujours bloquée ?", again: yes}
still_convulsing: {fact: convulsing, text: "Les convulsions continuent-elles ?", again: yes}
still_down: {fact: confined_space, text: "Y a-t-il encore quelqu'un au fond ?", again: yes}
still_out_of_reach: {fact: out_of_reach, text: "Est-il toujours impossible d'aller près d'elle ?", again: yes}
is_allergy: {fact: allergy, text: "Est-ce bien une allergie, sans morceau coincé ?", again: yes}
breathes_again: {fact: normal_breathing, text: "Réagit-elle, ou respire-t-elle de nouveau normalement ?", to_child: "Est-ce qu'elle se réveille, ou respire de nouveau ?", again: yes}
newborn_breathes: {fact: breathing, text: "Le bébé respire-t-il maintenant ?", again: yes}
mother_bleeds: {fact: severe_bleeding, text: "La mère saigne-t-elle beaucoup ?", to_victim: "Saignez-vous beaucoup ?"}

# The attack sheet
from_police: {text: "L'appel vient-il de la police (CIC) ou de la gendarmerie (CORG) ?"}
attack_reported: {text: "Signalez-vous un attentat ou une tuerie ?", when: {from_police: yes}}
deliberate:
  text: Y a-t-il des signes d'un acte volontaire (agresseur, colis, menaces) ?
  when: {shooting: {not: yes}, attack: to_assess}
  to_confirm: Question ajoutée à la fiche, pour lever vite l'hypothèse après un accident.
public_site: {text: "Est-ce un lieu fréquenté : centre commercial, gare, salle de spectacle, musée, hôpital ?"}
public_transport: {text: "Est-ce dans un transport collectif ?"}
sensitive_site: {text: "Est-ce un site sensible, industriel ou SEVESO ?"}
shooting: {text: "Y a-t-il des tirs d'arme à feu ?"}
bursts: {text: "Les tirs sont-ils en rafale ?", when: {shooting: yes}}
explosion: {text: "Y a-t-il eu une explosion ?"}
other_noise: {text: "Avez-vous entendu un autre bruit ?", when: {explosion: no, shooting: {not: yes}}}
many_people: {text: "Beaucoup de personnes sont-elles concernées ?"}
people_count: {text: "Combien, à peu près ?", when: {many_people: yes, victims: unknown}}
symptoms: {text: "Quels symptômes voyez-vous sur ces personnes ?", when: {any: [{many_people: yes}, {several_victims: yes}]}}
cloud: {text: "Voyez-vous une fumée ou un nuage coloré ?"}
liquid: {text: "Un liquide a-t-il été répandu ou projeté ?"}
liquid_description: {text: "Sous quelle forme ? Quelle couleur, quel aspect, quelle odeur ?", when: {liquid: yes}}

# What completes the record
direction: {text: "Dans quel sens de circulation ?", when: {place: motorway}, with_address: yes}
kilometre_point: {text: "À quel point kilométrique, ou près de quelle sortie ?", when: {place: motorway}, with_address: yes}
phone:
  text: À quel numéro peut-on vous rappeler ?
  when: {hiding: {not: yes}, cannot_speak: {not: yes}, caller_is_child: {not: yes}, any: [{nature: {not: [unknown, C11.03.00, C11.04.00]}}, {vital: yes}]}
  always: yes
