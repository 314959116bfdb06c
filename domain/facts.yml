# What can be known of a call. A fact is yes or no unless it has `values` or a `kind` (number, text).
# Any fact may also be unknown. `vital_when` is the value that puts a life in immediate danger.
# `contradicts` lists what cannot hold together with that value (or with a yes).
# A vital or `worst` value is an alarm: only an answer or decisive words lower it.
# One that `lasts` matters even once it has eased: when it was sure, only an answer lowers it.
# When an alarm comes, what was reassuring of the facts that it `outdates` is no longer known.
# Each victim has their own vital signs, and their own value of a fact with `of_victim`.
# A fact with `when` is shown to the call taker only when that holds.
# While a fact is yes, what it `allows` may hold together, though one contradicts the other.
# The model learns the facts from nlu/calls/, but for those with `learnt: no`, which come from an answer or a pattern.
# A service gives the words for its own in words.yml.

# Where
address: {label: Adresse, kind: text}
phone: {label: Numéro de rappel, kind: text}
building_name: {label: Nom du bâtiment, kind: text, learnt: no}
stairs: {label: Escalier ou entrée, kind: text, learnt: no}
apartment: {label: Porte, kind: text, learnt: no}
door_code: {label: Code d'accès, kind: text, learnt: no}
door_name: {label: Nom, kind: text, learnt: no}
direction: {label: Sens de circulation, kind: text, learnt: no}
kilometre_point: {label: Point kilométrique, kind: text, learnt: no}
place:
  label: Lieu
  values: {home: domicile, street: voie publique, public_building: lieu ouvert au public, work: lieu de travail, motorway: autoroute}
area:
  label: Zone
  values: {town: en agglomération, country: hors agglomération}
building:
  label: Bâtiment
  values:
    house: maison individuelle
    flat: appartement
    block: immeuble
    outbuilding: local isolé
    public: ERP sans sommeil ou bureaux
    hotel: ERP avec sommeil
    care: hôpital, maison de retraite ou internat
    industrial: usine ou entrepôt
    fuel_station: station-service
    farm: bâtiment agricole
    silo: silo
floor: {label: Étage, kind: number}
height: {label: Hauteur en mètres, kind: number}
above_8m: {label: À plus de 8 m du sol, when: {nature: [C04.00.00, C10.01.04], above_8m: yes}}
terrain:
  label: Terrain
  when: {nature: C02.00.00}
  values: {ski_base: pied de piste, ski_slope: piste ou hors piste, trail: sentier de randonnée, mountain: haute montagne ou paroi, canyon: canyon}

# Who
injured: {label: Victime, worst: yes}
victims: {label: Nombre de victimes, kind: number}
many_victims: {label: Nombreuses victimes, when: {victims: unknown}}
several_victims: {label: Plusieurs victimes}
age: {label: Âge, of_victim: yes, kind: number}
infant: {label: Nourrisson, of_victim: yes, when: {infant: yes}}
child: {label: Enfant, of_victim: yes, when: {age: unknown}}
pregnant: {label: Enceinte, of_victim: yes}
caller_is_victim: {label: La victime appelle elle-même, of_victim: yes, when: {nature: C02.00.00}}
caller_is_child: {label: Un enfant appelle}
witness_alone: {label: Témoin seul, when: {vital: yes}}

# Signs that a life is in danger
conscious: {label: Conscience, vital_when: no, outdates: [breathing, normal_breathing, breathing_in_doubt, cardiac_arrest]}
breathing: {label: Respiration, vital_when: no, contradicts: {conscious: yes, normal_breathing: yes}, outdates: [cardiac_arrest]}
cardiac_arrest:
  label: Arrêt cardiaque
  vital_when: yes
  contradicts: {conscious: yes, breathing: yes, normal_breathing: yes}
breathing_distress: {label: Détresse respiratoire, vital_when: yes, contradicts: {normal_breathing: yes}}
choking: {label: Étouffement, vital_when: yes, allows: {breathing: no, conscious: yes}}
severe_bleeding: {label: Hémorragie, vital_when: yes, lasts: yes, contradicts: {bleeding: no}}
chest_pain: {label: Douleur thoracique, vital_when: yes, lasts: yes}
stroke: {label: Signes d'AVC, vital_when: yes, lasts: yes}
weapon_wound: {label: Plaie par arme, vital_when: yes}
hanging: {label: Pendaison, vital_when: yes}
drowning: {label: Noyade, vital_when: yes}
severe_burn: {label: Brûlure grave, vital_when: yes}
electrocution: {label: Électrisation, vital_when: yes}
high_fall: {label: Chute de grande hauteur, vital_when: yes}
spine_injury: {label: Atteinte du rachis, vital_when: yes}
crushed: {label: Écrasement, vital_when: yes}
severed_limb: {label: Membre ou doigt sectionné, vital_when: yes}
buried: {label: Ensevelissement, vital_when: yes}
overdose: {label: Surdose, vital_when: yes}
imminent_birth: {label: Accouchement imminent, vital_when: yes}
about_to_jump: {label: Menace de sauter, vital_when: yes}
trapped: {label: Personne piégée, vital_when: yes, contradicts: {stuck: no}}
convulsing: {label: Convulsions, vital_when: yes}
other_distress: {label: Autre détresse vitale, vital_when: yes}

# The rest of a person's state
saturation: {label: Saturation en oxygène, of_victim: yes, kind: number}
gasping: {label: Râles ou ronflements, worst: yes, of_victim: yes, contradicts: {normal_breathing: yes}, outdates: [cardiac_arrest]}
normal_breathing: {label: Respiration normale, worst: no, of_victim: yes, outdates: [conscious]}
collapsed: {label: Effondrement soudain, worst: yes, of_victim: yes, contradicts: {conscious: yes}, when: {nature: C02.00.00}}
silent: {label: Ne parle pas ou ne bouge pas, worst: yes, of_victim: yes, contradicts: {conscious: yes}, when: {nature: C02.00.00}}
said_dead: {label: Personne dite morte, of_victim: yes}
drowsy: {label: Conscience altérée, of_victim: yes}
bleeding: {label: Saignement, of_victim: yes}
nosebleed: {label: Saignement de nez}
allergy: {label: Réaction allergique}
low_sugar: {label: Hypoglycémie}
burn: {label: Brûlure, when: {nature: C02.00.00}}
small_burn: {label: Brûlure petite et superficielle, when: {nature: C02.00.00}}
on_ground: {label: Reste à terre}
stuck: {label: Personne bloquée, worst: yes}
certain_death: {label: Décès certain, of_victim: yes}
carbon_monoxide: {label: Monoxyde de carbone possible}
transport:
  label: Demande de transport
  values: {ambulance: carence d'ambulance, stretcher: brancardage, smur: transport médicalisé, helicopter: transport héliporté}

# What changes the first aid
breathing_in_doubt: {label: Respiration incertaine, of_victim: yes, contradicts: {breathing: yes, normal_breathing: yes}, learnt: no}
out_of_reach: {label: Appelant loin de la victime, when: {out_of_reach: yes}}
very_large: {label: Forte corpulence, of_victim: yes}
wound_site:
  label: Plaie
  values: {limb: bras ou jambe, head: tête, neck: cou, chest: thorax, belly: ventre}
internal_bleeding: {label: Saignement sans plaie}
pressure_fails: {label: Saigne malgré la compression}
tourniquet: {label: Garrot posé}
tourniquet_time: {label: Heure du garrot, kind: text, learnt: no}
trauma: {label: "Choc à la tête, au cou ou au dos", when: {any: [{conscious: no}, {nature: C02.00.00}]}}
seizure: {label: Crise convulsive}
can_swallow: {label: Peut avaler, of_victim: yes, learnt: no}
onset: {label: Début des signes, kind: text, learnt: no, when: {any: [{stroke: yes}, {chest_pain: yes}]}}
overheated: {label: Coup de chaleur}
chilled: {label: Refroidissement}
product:
  label: Produit
  values: {eye: dans l'œil, skin: sur la peau, swallowed: avalé, inhaled: respiré}
clothes_on_fire: {label: Vêtements en feu}
born: {label: Bébé né}
newborn_cries: {label: Le nouveau-né crie ou respire, worst: no}
suicidal: {label: Idées suicidaires}
defibrillator: {label: Défibrillateur sur place, when: {vital: yes}}
crew_arrived: {label: Secours sur place}
handed_over: {label: Relais pris par les secours, learnt: no}

# What changes the witness's own safety
attacker_near: {label: Agresseur à proximité}
cannot_speak: {label: L'appelant ne peut pas parler}
current:
  label: Courant
  values: {household: domestique, line: ligne ou caténaire, lightning: foudre}
near_the_line: {label: Blessé près de la ligne, learnt: no}
in_vehicle: {label: Appelant dans un véhicule, when: {nature: [C01.00.00, C04.00.00, C08.00.00, C09.01.00]}}
confined_space: {label: "Personne dans une cuve, une fosse ou un puits"}
out_of_water: {label: Sortie de l'eau, when: {drowning: yes}}
rising_water: {label: L'eau monte}
heater: {label: Appareil à combustion cité, learnt: no, when: {nature: C02.00.00}}
burning_oil: {label: Huile en feu}
caller_outside: {label: Appelant dehors, when: {nature: [C04.00.00, C05.00.00, C09.00.00]}}
home_threatened: {label: Feu proche de la maison de l'appelant, when: {nature: C04.00.00}}

# Crashes
severity:
  label: Blessures
  values: {light: légères, serious: graves}
vehicle_count: {label: Nombre de véhicules, kind: number, when: {nature: [C01.00.00, C04.01.00]}}
other_vehicle: {label: Autre véhicule en cause, when: {nature: C01.00.00}}
car: {label: Véhicule léger, when: {nature: [C01.00.00, C04.01.00]}}
truck: {label: Poids lourd, when: {nature: [C01.00.00, C04.01.00]}}
bus: {label: Bus ou car, when: {nature: [C01.00.00, C04.01.00]}}
two_wheeler: {label: Deux-roues, when: {nature: [C01.00.00, C04.01.00]}}
train: {label: Train, when: {nature: [C01.00.00, C04.01.00]}}
machinery: {label: Engin agricole ou de chantier, when: {nature: [C01.00.00, C04.01.00]}}
large_aircraft: {label: Gros porteur, when: {nature: [C01.00.00, C04.01.00]}}
inland_water: {label: Fleuve ou canal, when: {nature: C01.03.00}}
in_water: {label: Dans l'eau, when: {nature: C01.00.00}}
steep_ground: {label: Ravin ou milieu périlleux, when: {nature: C01.00.00}}
road_obstructed: {label: Chaussée encombrée, when: {nature: C01.00.00}}
dangerous_goods: {label: Matières dangereuses}

# Fires and leaks
fire: {label: Feu}
smoke: {label: Fumée}
spreading: {label: Risque de propagation, when: {nature: C04.00.00}}
fire_elsewhere: {label: Feu hors du logement de l'appelant, when: {nature: C04.00.00}}
exit_blocked: {label: Sortie impraticable, when: {nature: [C04.00.00, C05.00.00]}}
seat:
  label: Foyer
  when: {nature: C04.00.00}
  values:
    chimney: cheminée
    cellar: cave, sous-sol ou garage
    electrical: installation électrique
    transformer: transformateur
    machine: machine
    special: métaux ou produits chimiques
    street_furniture: mobilier urbain ou enseigne
    dump: décharge
vegetation:
  label: Végétation
  when: {nature: C04.00.00}
  values: {forest: forêt, brush: broussailles ou récolte, small: haie ou massif}
doubt:
  label: Feu non confirmé
  values: {smoke: fumée seule, smell: odeur seule, controlled_burn: écobuage, other: à vérifier}
gas: {label: Gaz}
major_leak: {label: Fuite importante, when: {nature: C09.03.00}}
gas_source:
  label: Origine de la fuite
  when: {nature: C09.03.00}
  values: {building: dans un bâtiment, street: sur la voie publique, industrial: site industriel, other: bouteille ou cuve en plein air}

# Other operations
work_needed:
  label: Besoin
  values:
    dry: assécher
    pump: épuiser l'eau
    tarpaulin: bâcher
    clear: dégager la voie
    secure: objet menaçant de tomber
    clean: nettoyer la chaussée
    mark: baliser
    retrieve: repêcher
    open: ouvrir une porte
    none: aucun danger
public_danger: {label: Danger pour le public, when: {nature: C03.10.00}}

# The attack sheet
from_police: {label: Appel du CIC ou du CORG, when: {attack: {not: none}}}
attack_reported: {label: Attentat annoncé, worst: yes}
attack_notion: {label: Récit évoquant des tirs ou une attaque, worst: yes}
shooting: {label: Tirs, worst: yes}
bursts: {label: Tirs en rafale}
explosion: {label: Explosion, worst: yes}
other_noise: {label: Autre bruit}
mass_stabbing: {label: Attaque au couteau sur plusieurs personnes, worst: yes}
ramming: {label: Véhicule lancé sur des personnes, worst: yes}
hostages: {label: Prise d'otages, worst: yes}
people_targeted: {label: Des personnes semblent visées}
hiding: {label: L'appelant se cache}
deliberate: {label: Acte volontaire, when: {attack: {not: none}}}
ordinary_cause: {label: Cause accidentelle, when: {attack: {not: none}}}
public_site: {label: Lieu fréquenté par le public, when: {attack: {not: none}}}
public_transport: {label: Transport collectif, when: {attack: {not: none}}}
sensitive_site: {label: Site sensible, when: {attack: {not: none}}}
many_people: {label: Nombreuses personnes concernées, when: {attack: {not: none}}}
people_count: {label: Personnes concernées, kind: number}
symptoms:
  label: Symptômes visibles
  values: {discharge: écoulements, vomiting: vomissements, burning: sensation de brûlure, convulsions: convulsions, bleeding: hémorragies, none: aucun}
cloud: {label: Fumée ou nuage coloré, when: {attack: {not: none}}}
liquid: {label: Liquide répandu ou projeté, when: {attack: {not: none}}}
liquid_description: {label: Aspect du liquide, kind: text}
nrbc: {label: Risque NRBC, when: {attack: {not: none}}}
