# What the caller of a drill answers when the scenario gives no sentence. nlu/operator_questions.yml says how each is asked.
# An entry is named after a fact of facts.yml, or else has a `label` and is a topic that only drills know.
#   near     what to answer with instead, when the scenario holds one of these and not this one
#   says     a sentence for each value; {} stands for a number or a text
# A sentence never starts with « oui » or « non »: the question may have been put either way round.

address:
  says: {any: "C'est {}."}
phone:
  says: {any: "C'est le {}.", unknown: "C'est le numéro qui s'affiche."}
place:
  says: {home: C'est au domicile., street: "C'est sur la voie publique, pas sur l'autoroute.", public_building: C'est dans un lieu ouvert au public.,
         work: C'est sur le lieu de travail., motorway: C'est sur l'autoroute.}
area:
  says: {town: C'est en ville., country: C'est en pleine campagne.}
building:
  says: {any: "Le bâtiment ? {}."}
floor:
  says: {any: "C'est à l'étage {}."}
height: {near: [high_fall, work_needed], says: {any: "Environ {} mètres."}}
terrain: {}

injured:
  near: [victims, several_victims, severity]
  says: {yes: Il y a quelqu'un de blessé., no: Personne n'est blessé.}
victims:
  near: [people_count, several_victims, injured]
  says: {any: "J'en compte {}."}
several_victims:
  near: [victims, many_people]
  says: {yes: Plusieurs personnes sont touchées., no: Il n'y a qu'une personne.}
age:
  says: {any: "{} ans."}

conscious:
  says: {yes: La personne me parle., no: "La personne ne répond pas, elle ne réagit à rien.", unknown: "Je ne sais pas, je ne peux pas vérifier."}
breathing:
  near: [normal_breathing, breathing_distress, choking]
  says: {yes: La personne respire., no: La personne ne respire plus., unknown: "Je ne sais pas, je ne vois pas bien."}
normal_breathing:
  near: [breathing, breathing_distress]
  says: {yes: "Sa respiration est calme, régulière.", no: "Son ventre ne se soulève presque pas, juste un râle de temps en temps.", unknown: "Je ne sais pas, je ne vois pas bien."}
convulsing:
  says: {yes: La personne convulse encore., no: La personne ne convulse pas.}
breathing_distress:
  near: [normal_breathing, breathing]
  says: {yes: "La personne cherche son air, elle n'arrive pas à finir ses phrases.", no: La personne respire sans peine.}
choking:
  near: [stroke, conscious]
  says: {yes: "Aucun son ne sort, l'air ne passe plus.", no: La personne tousse et arrive à parler.}
severe_bleeding:
  says: {yes: "Le sang coule très fort, ça ne s'arrête pas.", no: Ça ne saigne presque pas.}
chest_pain:
  says: {yes: Ça lui serre très fort dans la poitrine., no: Pas de douleur dans la poitrine.}
stroke:
  says: {yes: Sa bouche est de travers et un bras ne bouge plus., no: "Son visage est normal, ses deux bras bougent."}
severe_burn:
  says: {yes: La brûlure est bien plus grande que sa main., no: La brûlure est petite.}
imminent_birth:
  says: {yes: Les contractions n'arrêtent plus et elle a envie de pousser., no: Elle n'a pas envie de pousser.}
about_to_jump:
  says: {yes: La personne menace de sauter., no: La personne ne menace pas de sauter.}
high_fall:
  says: {yes: La chute fait plus de trois mètres., no: La chute fait moins de deux mètres.}
on_ground:
  says: {yes: La personne est à terre et ne peut pas se relever., no: La personne est debout.}
crushed:
  says: {yes: Un membre est écrasé., no: Rien n'est écrasé.}
drowning:
  says: {yes: La personne a coulé., no: Personne ne se noie.}
buried:
  near: [trapped]
  says: {yes: Quelqu'un est enseveli., no: Personne n'est enseveli.}
weapon_wound:
  says: {yes: La blessure a été faite par une arme., no: Ce n'est pas une blessure par arme.}
overdose:
  near: [history]
  says: {yes: La personne en a avalé une grande quantité., no: La personne n'a rien avalé.}
other_distress:
  near: [symptoms]
  says: {yes: Son état m'inquiète beaucoup., no: Je ne vois rien d'autre d'inquiétant.}
certain_death:
  says: {yes: Le corps est froid et raide., no: Le corps est encore chaud.}
carbon_monoxide:
  says: {yes: Il y a un chauffage à flamme en marche dans la pièce., no: Aucun appareil à flamme ne marche ici.}
trapped:
  near: [stuck]
  says: {yes: Quelqu'un est coincé et ne peut pas sortir., no: Personne n'est coincé.}
stuck:
  near: [trapped]
  says: {yes: Quelqu'un est enfermé à l'intérieur., no: Il n'y a personne à l'intérieur.}

severity:
  near: [conscious, injured]
  says: {light: Les blessures ont l'air légères., serious: Les blessures ont l'air graves.}
other_vehicle:
  says: {yes: Un autre véhicule est en cause., no: Il n'y a pas d'autre véhicule.}
road_obstructed:
  says: {yes: Ça bloque la route., no: La route est dégagée.}
dangerous_goods:
  says: {yes: Il y a une plaque orange et un produit dangereux., no: Je ne vois aucun produit dangereux.}
large_aircraft:
  says: {yes: C'est un gros avion., no: C'est un petit appareil.}
inland_water:
  says: {yes: C'est sur la rivière., no: Ce n'est ni une rivière ni un canal.}

fire:
  says: {yes: Je vois des flammes., no: Je ne vois pas de flammes.}
smoke: {near: [cloud, fire], says: {yes: Il y a de la fumée., no: Je ne vois pas de fumée.}}
spreading:
  says: {yes: "Le feu s'étend, il menace ce qui est à côté.", no: Le feu ne s'étend pas.}
fire_elsewhere:
  says: {yes: Le feu n'est pas chez moi., no: Le feu est chez moi.}
seat: {near: [vegetation, gas_source, building]}
vegetation: {says: {any: "Ce qui brûle ? {}."}}
gas_source:
  near: [ordinary_cause]
  says: {any: "Le gaz ? {}."}
major_leak:
  says: {yes: "Ça siffle fort, une conduite est arrachée.", no: "Je n'entends rien, c'est seulement une odeur."}
gas: {near: [ordinary_cause, carbon_monoxide], says: {yes: Ça sent le gaz., no: Ça ne sent pas le gaz.}}
work_needed:
  says: {any: "Ce qu'il faut ? {}."}
public_danger:
  says: {yes: C'est dans un endroit où passe du public., no: "C'est chez un particulier, loin de tout le monde."}

from_police:
  says: {yes: Ici le centre de commandement de la police., no: Je suis un simple témoin.}
attack_reported:
  near: [deliberate]
  says: {yes: Nous confirmons un attentat., no: Ce n'est pas un attentat.}
deliberate:
  near: [ordinary_cause]
  says: {yes: "C'était voulu, j'en suis sûr.", no: Rien ne fait penser à un acte volontaire.}
ordinary_cause: {near: [deliberate]}
public_site:
  says: {yes: C'est un endroit plein de public., no: Ce n'est pas un endroit fréquenté.}
public_transport:
  says: {yes: C'est dans les transports en commun., no: Ce n'est pas dans les transports.}
sensitive_site:
  says: {yes: C'est un site industriel sensible., no: Ce n'est pas un site sensible.}
shooting:
  says: {yes: Il y a des coups de feu., no: Je n'ai entendu aucun tir.}
bursts:
  says: {yes: Ça tire en rafales., no: Ce sont des coups isolés.}
explosion:
  says: {yes: Il y a eu une explosion., no: Il n'y a pas eu d'explosion.}
other_noise: {says: {yes: Il y a eu un autre grand bruit., no: Je n'ai rien entendu d'autre.}}
many_people:
  near: [people_count, victims, several_victims]
  says: {yes: Il y a énormément de monde., no: Il n'y a presque personne.}
people_count: {near: [victims], says: {any: "À peu près {} personnes."}}
symptoms:
  says: {any: "Ce que je vois sur eux ? {}."}
cloud:
  says: {yes: Il y a un nuage d'une drôle de couleur., no: Je ne vois ni fumée ni nuage.}
liquid:
  near: [dangerous_goods]
  says: {yes: Un liquide a été répandu., no: Je ne vois aucun liquide.}
liquid_description: {says: {any: "{}."}}

direction: {near: [address], says: {any: "C'est {}."}}
kilometre_point: {near: [address], says: {any: "C'est {}."}}
onset: {near: [since], says: {any: "{}."}}
witness_alone: {says: {yes: Il n'y a que moi., no: Il y a quelqu'un avec moi.}}
wound_site: {says: {any: "La plaie ? {}."}}
pressure_fails: {says: {yes: J'appuie et ça coule encore., no: Ça ne coule plus quand j'appuie.}}
tourniquet_time: {says: {any: "Je l'ai posé à {}."}}
can_swallow: {says: {yes: La personne peut avaler., no: La personne n'arrive pas à avaler.}}
allergy: {says: {yes: C'est une allergie., no: Ce n'est pas une allergie.}}
born: {says: {yes: Le bébé est né., no: Le bébé n'est pas encore né.}}
newborn_cries: {says: {yes: Le bébé crie., no: Le bébé ne crie pas.}}
out_of_water: {says: {yes: La personne est sortie de l'eau., no: La personne est encore dans l'eau.}}
attacker_near: {says: {yes: Il est encore là., no: Il est parti.}}
current: {says: {any: "Le courant ? {}."}}
near_the_line: {says: {yes: La personne est près de la ligne., no: La personne est loin de la ligne.}}
caller_outside: {says: {yes: Je suis dehors., no: Je suis à l'intérieur.}}
exit_blocked:
  says: {yes: La fumée barre la sortie., no: La sortie est libre.}
handed_over: {says: {unknown: Ils ne sont pas encore là.}}

# Topics that change no departure
name:
  label: Nom de l'appelant
  says: {unknown: "Je vous donnerai mon nom après, venez vite."}
since:
  label: Depuis quand
  says: {unknown: Ça vient d'arriver.}
history:
  label: Antécédents et traitement
  says: {unknown: Rien de particulier à ma connaissance.}
access:
  label: Accès
  says: {unknown: Il n'y a pas de code.}
attackers:
  label: Agresseurs
