# Model-written and model-labelled. nlu/README.md explains the labels.
version: "3.1"
nlu:
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: asr}
  examples: |
    - il respire plu il respire plu venez
    - elle fait un arrêt car diaque on la masse
    - je sens pas son pou [il est tout bleu](breathing_distress)
    - son coeur bas plus mon fils fait le message cardiaque
    - il [ronfle](gasping) bizarre il se réveille pas [il devient violet](breathing_distress)
    - on a branché le défi brillateur [il bouge toujours pas](silent)
    - elle fait des [râle](gasping) de temps en temps [elle répond plus](silent) du tout
    - il a un raie cardiaque vite
    - euh il ouvre la bouche il aspire un coup puis rien il est [inconscient](conscious:no)
    - elle a plus de poux elle [respire pas](breathing:no)
    - il a arrêter de respirer à l'instant
    - on fait le [bouche à bouche](cardiac_arrest) et le massage il revient pas
    - son [ventre se soulève pas](breathing:no) il est [inconscient](conscious:no)
    - il [gaspe](cardiac_arrest) il réagit plus
    - mon père son cœur c'est arrêter
    - elle [ventile pas](breathing:no) je commence la réa
    - il est tomber [il est violet](breathing_distress) y a plus d'air qui sort
    - ma mère [respire pas](breathing:no) [respire pas](breathing:no) du tout
    - a c r chez un homme de [soixante ans](age)
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il ne [respire plus](breathing:no).
    - Son [cœur s'est arrêté](cardiac_arrest).
    - Je ne [sens plus son pouls](cardiac_arrest).
    - Elle a [cessé de respirer](breathing:no).
    - Mon oncle fait un [arrêt cardiaque](cardiac_arrest).
    - Nous lui faisons un [massage cardiaque](cardiac_arrest).
    - Son [cœur ne bat plus](cardiac_arrest).
    - Elle est [inerte](conscious:no) et sans souffle.
    - Le [bébé](infant) est bleu et ne [respire pas](breathing:no).
    - Il [râle](gasping) et ne [se réveille pas](conscious:no).
    - On essaie de la réanimer.
    - Sa [poitrine ne se soulève plus](breathing:no).
    - Ils lui font du [bouche-à-bouche](cardiac_arrest).
    - Le défibrillateur vient de choquer.
    - [arrêt cardio](cardiac_arrest)-respiratoire
    - [arrêt cardio](cardiac_arrest)-ventilatoire
    - mort subite, [réanimation en cours](cardiac_arrest)
    - [inconscient](conscious:no) qui ne [ventile pas](breathing:no)
    - [respiration agonique](cardiac_arrest)
    - [ACR](cardiac_arrest)
    - Il ne donne plus signe de vie, [aucun souffle](breathing:no).
    - Mon épouse n'a [plus de respiration](breathing:no).
    - Aucun battement, [aucun souffle](breathing:no).
    - Il a [arrêté de respirer](breathing:no) à l'instant.
    - Elle agonise, [inconsciente](conscious:no), avec de rares [hoquets](gasping).
    - Son cœur vient de lâcher.
    - Je n'entends plus son cœur.
    - Il est [tombé raide](collapsed), [sans pouls](cardiac_arrest).
    - Le petit ne [respire pas](breathing:no) !
    - Elle ne [respirait plus](other_distress).
    - Il faut un défibrillateur, il est en arrêt.
    - [réanimation cardio](cardiac_arrest)-pulmonaire en cours
    - [arrêt respiratoire](breathing:no)
    - victime en [gasp](cardiac_arrest)
    - [arrêt circulatoire](cardiac_arrest)
    - Ma sœur n'a [plus de pouls](cardiac_arrest).
    - Il ne [respire toujours pas](breathing:no).
    - Elle est en [arrêt cardiaque](cardiac_arrest).
    - Son souffle s'est arrêté net.
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: notes}
  examples: |
    - inco + ventil 0
    - AC devant témoin, DSA 2 chocs
    - [H 55a](age) [gaspe](cardiac_arrest), violacé, 0 réaction
    - [pas de pouls](cardiac_arrest) pas de respi, T-CPR débutée
    - [DT](chest_pain) puis effondrement, ne [respire pas](breathing:no)
    - asystolie, low flow 12 min
    - [arret cardiaque](cardiac_arrest) [femme 60 ans](age) massage par le fils
    - FV choquée, [RCP](cardiac_arrest) poursuivie
    - pauses respi longues, [râles](gasping), non réveillable
    - convulsion brève puis [arrêt respi](breathing:no), [MCE](cardiac_arrest) conseillé
    - respi stertoreuse espacée, inco, teint gris
    - ado 16a mort subite, DAE en place
    - coronarien, syncope, pouls carotidien absent
    - LVA faite, 0 souffle sur 10 s
    - rea en cours par pompier hors service
    - Patient [aréactif](conscious:no) en apnée, compressions thoraciques débutées.
    - ACEH [F 62a](age), [RCP](cardiac_arrest) 30/2
    - [F 45a](age) pas de ventilation, mari au [MCE](cardiac_arrest)
    - [ARRET CARDIAQUE](cardiac_arrest) [ENFANT 4 ANS](age)
    - [gasp](cardiac_arrest) + [cyanose](breathing_distress) + inco
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: pairs}
  examples: |
    - il a vomi, il [respire plus](breathing:no)
    - elle a fait un malaise et elle ne [respire pas](breathing:no)
    - j'ai cru qu'elle dormait mais elle ne [respire plus](breathing:no)
    - il a fait un [arrêt cardiaque](cardiac_arrest) à l'instant
    - il est en arrêt, son cœur ne repart pas
    - il respire, ah non, il [respire plus](breathing:no)
    - il [ronfle](gasping) et on ne peut pas le réveiller
    - [elle ne parle plus](silent), elle ne [respire plus](breathing:no)
    - son cœur ne va plus, il ne bat plus
    - mon [bébé](infant) est bleu et il ne [respire plus](breathing:no)
    - il ne [respire pas normalement](normal_breathing:no), il ne réagit pas, juste des [râles](gasping)
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: report}
  examples: |
    - La victime ne présentait ni pouls ni respiration.
    - Terrassé par un [arrêt du cœur](cardiac_arrest), il a reçu trois chocs électriques du défibrillateur.
    - Les témoins ont entrepris des manœuvres de réanimation.
    - Victime d'un [arrêt cardiaque](cardiac_arrest), il doit la vie au massage de sa voisine
    - À l'arrivée des premiers témoins, elle avait [cessé de respirer](breathing:no).
    - Le cœur du quadragénaire s'était brutalement arrêté de battre.
    - Une fillette en [arrêt cardio](cardiac_arrest)-ventilatoire a été réanimée.
    - L'homme, en état de mort apparente, a été massé pendant vingt minutes.
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: speech}
  examples: |
    - il respire, enfin je sais pas, il fait un grand soupir toutes les vingt secondes et il réagit à rien
    - j'ai mis ma main devant sa bouche, y a pas d'air qui sort, [elle est toute bleue](breathing_distress)
    - mon frère [s'est écroulé](collapsed) d'un coup, je [trouve pas le pouls](cardiac_arrest), dites-moi comment on masse
    - oh mon dieu [il est mort](said_dead), il me parlait y a une minute, il [respire plus](breathing:no)
    - elle [gargouille](gasping), elle a les yeux fixes, par moments elle aspire un coup et puis plus rien
    - on a mis le défibrillateur, la machine dit choc recommandé
    - il avait mal au bras et puis paf, il est parti, il souffle plus, ma sœur fait le massage
    - il [ronfle](gasping) très fort, c'est pas normal, [il est bleu](breathing_distress), je lui mets des claques [il bouge pas](silent)
    - son cœur a lâché, je suis infirmière, j'ai commencé les compressions
    - elle fait comme des petits sursauts avec la mâchoire, elle est [inconsciente](conscious:no), le [thorax bouge pas](breathing:no)
    - il respire un peu, par à-coups, comme s'il avalait de l'air, il a les yeux vitreux, [il répond pas](silent)
    - elle a poussé un dernier souffle et puis ça s'est arrêté, faites quelque chose, elle a [cinquante ans](age)
    - lui tombé, cœur fini, pas souffle, moi appuyer
    - j'ai collé mon oreille, j'entends rien, ni le cœur ni la respiration
    - il est en train de nous claquer entre les doigts, il [respire plus](breathing:no), il est gris
    - un, deux, trois, quatre, oui on masse là, dépêchez-vous
    - c'est pas une vraie respiration, c'est des espèces de [hoquets](gasping), et il est complètement [inerte](conscious:no)
    - elle s'est raidie, elle a [ronflé](gasping) deux trois fois et maintenant [elle est bleue](breathing_distress), [sans réaction](conscious:no)
    - mon copain a [trente ans](age), il a fait un malaise, y a [pas de pouls](cardiac_arrest), je suis secouriste
    - il tire la langue, il fait des [bruits de gorge](gasping) très espacés, on a beau crier il réagit pas
    - il a fait un grand bruit, comme un évier qui se vide, et depuis sa poitrine est immobile
    - elle est [sans vie](conscious:no), elle vient de tomber, elle est chaude, y a [pas de respiration](breathing:no)
    - mon tonton il [respire plus](breathing:no), tata elle pleure, elle dit de venir
    - je compte, ça fait trente secondes qu'il a pas inspiré, il est [inconscient](conscious:no)
    - son défibrillateur interne a tapé trois fois et là il est plus là, il [respire pas](breathing:no)
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: public_building, attack: "no", style: asr}
  examples: |
    - au gym nase un spectateur [respire plus](breathing:no) on a sorti le d a e
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: public_building, attack: "no", style: bare}
  examples: |
    - Un client ne [respire plus](breathing:no) [au café](place:public_building).
    - [arrêt cardiaque](cardiac_arrest) [au gymnase](place:public_building)
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: public_building, attack: "no", style: notes}
  examples: |
    - [ACR](cardiac_arrest) hall gare, DAE posé par agents
    - salle des fêtes danseur effondré, [pas de respiration](breathing:no)
    - EHPAD résidente en arrêt, IDE masse
    - [ACR](cardiac_arrest) ds bureau de vote, assesseur masse
    - hôtel hall, client ne [ventile plus](breathing:no)
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: public_building, attack: "no", style: report}
  examples: |
    - Son cœur s'arrête [au cinéma](place:public_building), l'ouvreuse utilise le défibrillateur
    - Un fidèle a fait un [arrêt cardiaque](cardiac_arrest) pendant l'office.
    - Deux lycéens réaniment leur professeur, en arrêt dans sa classe
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: public_building, attack: "no", style: speech}
  examples: |
    - c'est la sécurité du centre commercial, [arrêt cardiaque](cardiac_arrest) au niveau un, mon collègue est dessus
    - [au restaurant](place:public_building), un client a piqué du nez, il a pas avalé de travers, il a [plus de pouls](cardiac_arrest)
    - au thé dansant, dans la salle, un monsieur est tombé net, [pas de pouls](cardiac_arrest), on lui a collé les électrodes
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: asr}
  examples: |
    - mon mari est parterre [dans la chambre](place:home) il ne [respire pas](breathing:no)
    - ma mère [dans son fauteuil](place:home) elle a plus de souffle elle réagit plus
    - le [bébé](infant) [dans son lit](place:home) [il est bleu](breathing_distress) il respire pu
    - [dans le salon](place:home) ma femme fait un bruit de [ronflement](gasping) [elle est bleu](breathing_distress) elle se réveille pas
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: bare}
  examples: |
    - Maman ne [respire plus](breathing:no) [dans son lit](place:home).
    - [arrêt cardiaque](cardiac_arrest) à [domicile](place:home)
    - Papi est [sans pouls](cardiac_arrest) [dans son fauteuil](place:home).
    - Mon [nourrisson](infant) ne [respire plus](breathing:no) dans son couffin.
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: notes}
  examples: |
    - [ACR](cardiac_arrest) [dom](place:home) [H 64a](age), [RCP](cardiac_arrest) guidée épouse
    - [F 80a](age) inco, [gasps](cardiac_arrest), [ds son lit](place:home)
    - NE [RESPIRE PLUS](breathing:no) [H 58 ANS](age) SALON [MCE](cardiac_arrest) EN COURS
    - [nourrisson 3 mois](age,infant) retrouvé ds berceau [cyanosé](breathing_distress), apnée
    - effondré à table [chez lui](place:home), [ronfle](gasping), [aréactif](conscious:no)
    - [ACV](cardiac_arrest) pavillon, no flow 5 min, voisin masse
    - Homme de [71 ans](age), [arrêt cardiaque](cardiac_arrest) devant témoin à son [domicile](place:home).
    - ds sdb, pas de mvt respi, encore chaude
    - épouse affolée, mari 69a ds WC, ne [respire plus](breathing:no)
    - [dom](place:home), dialysé, inco, 1 inspiration / 15 s
    - MIN ? bb 2 mois lit parapluie, [RCP](cardiac_arrest) par père
    - [H 52a](age) effondré [ds son jardin](place:home), bleu, apnéique
    - appt 4e, [F 74a](age), ventre immobile, ne [réagit pas](conscious:no), vue bien il y a 5 min
    - [ACR](cardiac_arrest) [DOMICILE](place:home) TEMOIN NON FORME
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: report}
  examples: |
    - Guidée par téléphone, elle masse son mari dans leur salon
    - Le [nourrisson](infant) ne [respirait plus](other_distress) lorsque ses parents sont entrés [dans la chambre](place:home).
    - Un habitant de [59 ans](age) a fait un [arrêt cardiaque](cardiac_arrest) dans son pavillon.
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: speech}
  examples: |
    - venez vite mon mari est tombé dans le couloir, [il bouge plus](silent), il [respire plus](breathing:no), [il devient violet](breathing_distress)
    - heu elle est [dans le lit](place:home), elle fait un [drôle de bruit](gasping), comme un [ronflement](gasping) de temps en temps, je la secoue elle se réveille pas
    - papa il [est par terre](on_ground) [dans le salon](place:home), son ventre [il bouge pas](silent), il a les yeux ouverts
    - on regardait la télé [à la maison](place:home), il a fait un [râle](gasping), sa tête est partie en arrière et depuis plus rien, pas un souffle
    - mon [bébé](infant), mon [bébé](infant) il [respire pas](breathing:no), je l'ai sorti du berceau il est tout mou tout gris
    - il est sur le carrelage [de la cuisine](place:home), il ouvre la bouche [comme un poisson](gasping), [il répond pas](silent)
    - ma femme tombée maison, pas [respire, pas](breathing:no) parle, vite vite
    - je suis [chez le voisin](place:home), je lui appuie sur la poitrine, sa femme l'a trouvé dans le garage y a deux minutes
    - je [crois qu'elle est en train de mourir](cardiac_arrest), elle était sur le canapé, elle a hoqueté et sa poitrine se lève plus
    - il est [dans notre chambre](place:home), il sait plus respirer du tout, il est [sans connaissance](conscious:no), je sens pas son cœur
    - je me suis réveillée parce qu'il faisait un bruit affreux [dans le lit](place:home), maintenant il fait plus rien, il est tout mou, il [respire pas](breathing:no)
    - ma mère [s'est affaissée](collapsed) sur la table [de la cuisine](place:home), elle a les lèvres noires, je vois pas son ventre bouger
    - allô allô il est dans la douche, il est [tombé comme une masse](collapsed), y a plus de souffle, plus rien
    - mamie elle [respire plus](breathing:no), elle est [dans le salon](place:home), papi il appuie sur elle
    - il bricolait à la cave, je l'ai entendu tomber, il fait rrrh, et puis longtemps rien, et encore rrrh, il m'entend pas
    - je l'ai tiré du lit par terre comme vous dites, non ça se soulève pas, non
    - ma [petite de six mois](age), dans sa turbulette, [à la maison](place:home), [elle bouge plus](silent), elle [respire plus](breathing:no)
    - je suis l'infirmière à [domicile](place:home), mon patient vient de s'arrêter devant moi, je masse
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: asr}
  examples: |
    - un homme c'est écroulé [dans la rue](place:street) [pas de respiration](breathing:no) on masse
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: bare}
  examples: |
    - [Un passant](place:street) est en arrêt sur le boulevard.
    - [arrêt cardiaque](cardiac_arrest) [en pleine rue](place:street)
    - On masse un homme [sur le trottoir](place:street).
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: notes}
  examples: |
    - [ACR](cardiac_arrest) [VP](place:street), passants massent, DAE en route
    - joggeur écroulé berges, ne [ventile pas](breathing:no)
    - [H 70a](age) marché, inco, respi agonique
    - [arrêt cardio](cardiac_arrest) parking ext, PM masse
    - [F 60a](age) [abribus](place:street), [gasps](cardiac_arrest), témoins paniqués
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: report}
  examples: |
    - Un sexagénaire [s'effondre](collapsed) [en pleine rue](place:street), des passants tentent de le ranimer
    - Le marcheur était en [arrêt cardio](cardiac_arrest)-respiratoire sur la voie verte.
    - [Massage cardiaque](cardiac_arrest) sur le port pour un plaisancier à quai
    - Des policiers ont massé [un passant](place:street) en arrêt sur le mail.
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: speech}
  examples: |
    - y a un monsieur qui [s'est effondré](collapsed) [sur le passage piéton](place:street), tout seul, il [respire pas](breathing:no), une dame le masse
    - on est au boulodrome, dehors, notre copain est [tombé raide](collapsed), il fait des [râles](gasping), il revient pas
    - un coureur par terre sur le chemin, il est gris, je vois pas sa poitrine bouger
    - [devant la boulangerie](place:street), [sur le trottoir](place:street), une dame [respire plus](breathing:no), quelqu'un est parti chercher le défibrillateur de la mairie
    - monsieur par terre [dans la rue](place:street), tout bleu, il souffle pas
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: work, attack: "no", style: asr}
  examples: |
    - au dépôt [mon collègue](place:work) est en arrêt le secouriste fait les compression
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: work, attack: "no", style: bare}
  examples: |
    - [Mon collègue](place:work) n'a [plus de pouls](cardiac_arrest) [à l'atelier](place:work).
    - [arrêt cardiaque](cardiac_arrest) en entreprise
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: work, attack: "no", style: notes}
  examples: |
    - [ACR](cardiac_arrest) LT magasinier 49a, SST au massage
    - bureau 2e ét. salarié [sans pouls](cardiac_arrest), défib demandé
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: work, attack: "no", style: report}
  examples: |
    - [Un ouvrier](place:work) en [arrêt cardiaque](cardiac_arrest) réanimé par ses collègues à la fonderie
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: work, attack: "no", style: speech}
  examples: |
    - [à l'atelier](place:work), notre soudeur s'est affalé, il [respire plus](breathing:no), on se relaie pour masser
    - ma chef est tombée de sa chaise [en réunion](place:work), elle [happe l'air](gasping) de temps en temps, [aucune réaction](conscious:no)
    - [sur le chantier](place:work) le chef a fait un arrêt, il a rien reçu, il [s'est écroulé](collapsed), on fait la réa
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle est un consciente elle [respire](breathing)
    - il a perdu con naissance il revient pas
    - ma soeur est tombé dans les paumes [elle répond pas](silent)
    - il c'est [évanoui](conscious:no) j'arrive pas à le réveillé
    - elle est dans le comma je crois c'est son diabète
    - il est [inanimé](conscious:no) on la mis en p l s
    - il a fait une saint cope il se réveille pas
    - elle est dans les vape elle m'entend pas
    - mon frère et [inconscient](conscious:no) il [respire](breathing) oui
    - elle a tourner de l'oeil elle revient pas a elle
    - je la secoue elle ce réveille pas mais elle [respire](breathing)
    - il et [sans connaissance](conscious:no) depuis cinq minute
    - une personne in animée qui [respire](breathing)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle a [perdu connaissance](conscious:no).
    - Il s'est [évanoui](conscious:no) et ne revient pas.
    - Ma sœur est [tombée dans les pommes](conscious:no).
    - Je n'[arrive pas à le réveiller](conscious:no).
    - Elle ne réagit plus.
    - Il est dans le [coma](conscious:no).
    - Mon cousin gît [sans connaissance](conscious:no).
    - Elle a tourné de l'œil.
    - Il reste [inanimé](conscious:no).
    - Quelqu'un vient de s'évanouir.
    - Elle ne reprend pas ses esprits.
    - Il est [inconscient](conscious:no) mais [respire](breathing).
    - Mon ami [s'est écroulé](collapsed), [sans réaction](conscious:no).
    - L'enfant est tout mou et ne répond plus.
    - Elle est tombée en syncope.
    - [coma](conscious:no) diabétique
    - personne [inconsciente](conscious:no)
    - malaise avec inconscience
    - [perte de connaissance](conscious:no) prolongée
    - Il a [perdu conscience](conscious:no).
    - Ma nièce s'est [évanouie](conscious:no).
    - Il est tombé [sans connaissance](conscious:no).
    - Elle [est toujours dans les vapes](conscious:no).
    - On le secoue, il n'ouvre pas les yeux.
    - Mon grand-oncle ne [se réveille pas](conscious:no).
    - Elle demeure [sans réaction](conscious:no).
    - Il a sombré dans le [coma](conscious:no).
    - Une personne est inanimée.
    - Elle [s'est effondrée et ne répond pas](collapsed,conscious:no).
    - Il n'est [plus conscient](conscious:no).
    - évanouissement sans réveil
    - [coma](conscious:no) inexpliqué
    - trouble grave de la conscience
    - Mon filleul gît, [évanoui](conscious:no).
    - Elle ne revient pas à elle.
    - Il s'est pâmé et reste [inerte](conscious:no).
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: notes}
  examples: |
    - inco [respire](breathing), PLS faite
    - [F 48a](age) [aréactive](conscious:no), [ventile](breathing), cause inconnue
    - [coma](conscious:no) hypo, dextro 0,25, pas de glucagon
    - GCS 6, [respiration régulière](normal_breathing)
    - PC persistante dep 10 min
    - NE REPOND PAS [RESPIRE](breathing) [H 35 ANS](age)
    - cirrhotique non réveillable ce matin
    - enf 7a hypotonique, aucun contact, ventilation présente
    - Patiente [comateuse](conscious:no), sans réponse à la douleur, respiration conservée.
    - syncope sans reprise de conscience
    - [H 90a](age) ne s'éveille pas, FR 16
    - [inconsciente](conscious:no), fébrile, [ventile](breathing)
    - U sur AVPU, respi efficace
    - diab type 1 [aréactif](conscious:no) sueurs profuses
    - PCI sans récup, ado 16a
    - [coma](conscious:no) post critique prolongé, aucune réponse
    - [sans connaissance](conscious:no), pouls présent
    - [Trouble de conscience](drowsy) brutal, absence d'ouverture des yeux.
    - ne rep pas aux stimuli, respi ample
    - [coma](conscious:no), myxoedème ? bradycarde, [ventile](breathing)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: pairs}
  examples: |
    - il a de la fièvre, il est [inconscient](conscious:no)
    - elle a fait un malaise et elle ne s'est pas réveillée
    - elle vient de perdre connaissance
    - il n'est pas en arrêt, il [respire](breathing), mais [il ne répond pas](silent)
    - il n'a pas bu, il est [inconscient](conscious:no)
    - elle est pâle et [elle ne répond pas](silent)
    - [il ne bouge plus](silent), il ne m'entend plus, il [respire](breathing)
    - pas seulement fatiguée, [inconsciente](conscious:no)
    - il a [perdu connaissance](conscious:no) et ça dure
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: report}
  examples: |
    - La jeune femme a sombré dans l'inconscience après un malaise.
    - Un diabétique a été découvert dans le [coma](conscious:no).
    - L'homme respirait mais ne répondait à aucune sollicitation.
    - Elle [s'est écroulée](collapsed) et n'a pas repris connaissance.
    - Le vieil homme était plongé dans un [coma](conscious:no) profond.
    - Un adolescent [inconscient](conscious:no) après un malaise inexpliqué
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle a dit [je me sens pas bien](caller_is_victim) et elle est partie, là elle a les yeux fermés, elle serre pas ma main
    - il est dans les choux complet, je le pince il bronche pas, ça [respire](breathing) oui
    - mon père tombé, yeux fermés, pas répondre, [respire](breathing) oui [respire](breathing)
    - elle est tombée faible, elle revient pas à elle, ça fait bien trois minutes
    - heu il est comme une poupée de chiffon, il entend rien, je sens son souffle
    - mon amie s'est trouvée mal, elle est toujours [évanouie](conscious:no), on lui a tapoté les joues
    - il est K.-O., personne l'a touché, il s'est éteint d'un coup, il [respire](breathing)
    - bah elle est plus là quoi, les yeux retournés, [elle répond pas](silent), la poitrine bouge normalement
    - il a fait une syncope et d'habitude il revient tout de suite, là non
    - mon épouse est partie dans les pommes, je lui ai levé les jambes, toujours rien
    - il est dans le cirage total, [aucune réaction](conscious:no) quand je lui écrase le doigt
    - elle a un capteur qui marque LO et elle est [inconsciente](conscious:no)
    - mon [bébé](infant) est tout flasque, il ouvre pas les yeux même quand je le stimule, il [respire](breathing)
    - je sais pas ce qu'il a, il était debout et boum, plus personne, il [respire](breathing) ça oui
    - elle est raide [évanouie](conscious:no), on lui a mis de l'eau sur la figure, ça fait rien
    - il est [comateux](conscious:no), il a sa cirrhose, aujourd'hui on peut plus du tout le réveiller
    - ma cousine a eu un blanc, elle s'est affalée, elle est toujours pas revenue
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: public_building, attack: "no", style: asr}
  examples: |
    - [dans le magasin](place:public_building) un monsieur [inconscient](conscious:no) au rayon légume
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: public_building, attack: "no", style: bare}
  examples: |
    - Une élève est [sans connaissance](conscious:no) au réfectoire.
    - personne [inanimée](conscious:no) [en gare](place:public_building)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: public_building, attack: "no", style: notes}
  examples: |
    - client [inanimé](conscious:no) rayon frais, PLS par vigile
    - étudiante inco amphi, [respire](breathing)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: public_building, attack: "no", style: report}
  examples: |
    - Un usager découvert [inanimé](conscious:no) dans les toilettes de la gare routière
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: public_building, attack: "no", style: speech}
  examples: |
    - ici le collège, un élève a [perdu connaissance](conscious:no) en cours, il est en PLS, il se réveille pas
    - à la caisse du Carrefour y a une dame par terre, [inanimée](conscious:no), elle [respire](breathing)
    - [dans le tram](place:public_building) un passager a glissé de son siège, il répond à personne, il [respire](breathing)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: asr}
  examples: |
    - ma femme est [sans connaissance](conscious:no) [dans la cuisine](place:home) son ventre bouge
    - je trouve mon père [dans son lit](place:home) il réagi pas il [respire](breathing)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: bare}
  examples: |
    - Ma femme est [évanouie](conscious:no) [dans le salon](place:home).
    - [inconscient](conscious:no) à [domicile](place:home)
    - [Impossible de réveiller](conscious:no) mémé [dans son lit](place:home).
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: notes}
  examples: |
    - aide à [dom](place:home) trouve bénéficiaire [inconsciente](conscious:no) au lit, [ventile](breathing)
    - [H 83a](age) inco fauteuil, ventre se soulève, [dom](place:home)
    - diabétique [inanimé](conscious:no) ds cuisine, moite
    - trouvée [inanimée](conscious:no) sur son canapé par voisine, [respire](breathing)
    - INCO [DOM](place:home) [H 77 ANS](age) PLS PAR EPOUSE
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: pairs}
  examples: |
    - ma mère ne répond pas, je suis devant son lit
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: report}
  examples: |
    - Son fils l'a trouvée [inconsciente](conscious:no) [dans sa maison](place:home).
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: speech}
  examples: |
    - j'arrive pas à réveiller ma mère, elle est [dans son lit](place:home), elle [respire calmement](normal_breathing,breathing) mais rien à faire
    - mon mari est diabétique, il est trempé dans les draps, il me répond plus, oui il [respire](breathing)
    - ma coloc est [tombée dans les vapes](conscious:no) [dans la salle de bain](place:home), ça fait cinq minutes, elle revient pas
    - je rentre des courses et je le trouve affalé [dans le salon](place:home), [inconscient](conscious:no), je l'ai mis sur le côté
    - il faisait sa sieste [dans la chambre](place:home) et impossible de le tirer de là, j'ai crié, je l'ai secoué, il [respire régulièrement](normal_breathing,breathing)
    - ma grand-mère est [dans son fauteuil](place:home) [chez elle](place:home), la tête qui pend, elle réagit plus, je vois qu'elle [respire](breathing)
    - ma fille s'est [évanouie](conscious:no) [dans sa chambre](place:home), elle a pas repris connaissance, elle a rien pris
    - papa [il bouge plus](silent) sur le canapé, je lui tire le bras il dit rien, il souffle
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: asr}
  examples: |
    - y a une fille évanouit [sur la place](place:street) [elle bouge pas](silent)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: bare}
  examples: |
    - Une femme gît [inanimée](conscious:no) [dans la rue](place:street).
    - homme [inconscient](conscious:no) [sur la chaussée](place:street)
    - Un jeune est [évanoui](conscious:no) [au jardin public](place:street).
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - inco [VP](place:street) H env 50a, respire, pas de trauma
    - F au sol arrêt tram, 0 réponse, thorax bouge
    - pers [inanimée](conscious:no) pelouse parc, ventile, pas d'odeur OH
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: report}
  examples: |
    - Un quadragénaire retrouvé [inanimé](conscious:no) [sur un trottoir](place:street)
    - Une riveraine gisait [sans connaissance](conscious:no) près du lavoir.
    - Une joggeuse a été aperçue [évanouie](conscious:no) le long du halage.
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - y a quelqu'un d'allongé [sur le trottoir](place:street), je lui parle il réagit pas, il a l'air de respirer
    - une jeune fille s'est [évanouie](conscious:no) à l'arrêt de car, elle rouvre pas les yeux
    - je passais en vélo, y a un homme étendu dans l'herbe au bord de la route, [inconscient](conscious:no), pas de trace d'accident
    - [sur le marché](place:street) une dame a fait un malaise, elle est toujours [sans connaissance](conscious:no)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: work, attack: "no", style: asr}
  examples: |
    - [au travail](place:work) [un collègue](place:work) a [perdu connaissance](conscious:no) il [est toujours par terre](on_ground)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: work, attack: "no", style: bare}
  examples: |
    - Notre comptable est [évanouie](conscious:no) [au bureau](place:work).
    - ouvrier [inconscient](conscious:no) après malaise au chantier
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: work, attack: "no", style: notes}
  examples: |
    - salariée [inconsciente](conscious:no) vestiaires usine, [ventile](breathing)
    - ouvrier affaissé sur établi, ne répond pas, [respire](breathing)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: work, attack: "no", style: report}
  examples: |
    - Un veilleur de nuit a été trouvé [sans connaissance](conscious:no) [à son poste](place:work).
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: work, attack: "no", style: speech}
  examples: |
    - on a retrouvé [un collègue](place:work) [inconscient](conscious:no) dans les vestiaires de la boîte, il [ventile](breathing)
    - la femme de ménage est [évanouie](conscious:no) dans nos bureaux, on arrive pas à la faire revenir
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'arrive pas à [respiré](breathing) j'ai plus d'aire
    - il fait une crise d'as me la vento line marche pas
    - elle [suffoque](breathing_distress) elle a les lèvre bleu
    - mon père a de l'eau dans les poumon il étouffe
    - le petit a la bronchio lite il creuse il [arrive plus à respirer](breathing_distress)
    - il est en des tresses respiratoire
    - il est tout fait il a plus de souffle il cherche l'air
    - elle a beaucoup de mâle à respirer elle siffle
    - mon mari b p c o il sature à quatre vingt il [suffoque](breathing_distress)
    - je manque d'ère je peux plus parler
    - c'est un eudème du poumon elle s'[asphyxie](breathing_distress)
    - mon fils et asthmatique il arrive plu a souffler
    - [elle s'étouffe](choking) c'est ses poumon elle a rien avaler
    - il a une grosse [gène respiratoire](breathing_distress) [il est tout bleu](breathing_distress)
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - Je n'[arrive plus à respirer](breathing_distress).
    - Elle [suffoque](breathing_distress).
    - Il [manque d'air](breathing_distress).
    - Mon fils fait une grosse crise d'asthme.
    - Elle cherche son souffle.
    - Il halète et ses lèvres bleuissent.
    - J'ai [beaucoup de mal à respirer](breathing_distress).
    - Ma tante [respire très difficilement](breathing_distress).
    - Le [nourrisson](infant) lutte pour respirer.
    - Il s'[asphyxie](breathing_distress), ses poumons sont pleins.
    - Elle est à bout de souffle sans bouger.
    - L'air ne passe plus.
    - [détresse respiratoire](breathing_distress)
    - [œdème aigu](breathing_distress) du poumon
    - asthme aigu grave
    - insuffisance respiratoire aiguë
    - grosse [difficulté respiratoire](breathing_distress)
    - dyspnée sévère
    - J'étouffe, je manque d'oxygène.
    - Il [peine à respirer](breathing_distress).
    - Elle ne trouve plus son air.
    - Sa respiration siffle et il bleuit.
    - Je ne [peux pas respirer](breathing_distress).
    - Mon aïeule est terriblement essoufflée, violette.
    - Il happe l'air, paniqué.
    - Elle a [du mal à respirer](breathing_distress).
    - [gêne respiratoire](breathing_distress) intense
    - crise d'étouffement
    - [cyanose](breathing_distress) avec dyspnée
    - Il [respire](breathing) à grand-peine.
    - Le souffle me manque terriblement.
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - [DRA](breathing_distress) [H 78a](age), [cyanose](breathing_distress), sueurs
    - dyspnée +++ ne finit pas ses phrases
    - AAG 22a, ventoline x10 sans effet
    - [sat 78](saturation) % AA, polypnée 40
    - bronchiolite 6 sem, tirage, geignement, [lèvres bleues](breathing_distress)
    - décomp BPCO, épuisement, balancement thoraco abdo
    - [GENE RESPI](breathing_distress) MAJEURE [F 85 ANS](age)
    - suspicion EP, dyspnée brutale, désature
    - laryngite enf 2a stridor, lutte ++
    - Insuffisant cardiaque en [détresse respiratoire](breathing_distress), crépitants audibles au téléphone.
    - dificulté a respirer +++ parle par mots
    - orthopnée brutale, grésillement laryngé
    - FR 36, tirage sus sternal, marbré
    - SLA ss VNI, [désat 74](saturation)
    - muco, encombrement majeur, [cyanosée](breathing_distress)
    - pneumopathie, dyspnée de repos +++, confus
    - [nourrisson](infant) battement ailes du nez, pauses, gris
    - asthmatique silence auscultatoire, épuisé
    - etouffe, n'arrive pas a parler, pas de corps étranger
    - SDRA ? [SpO2 82](saturation) ss 5L
    - DR aigue, sueurs, parole impossible
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: pairs}
  examples: |
    - il tousse et a énormément [de mal à respirer](breathing_distress)
    - malaise, dyspnée intense [sans douleur thoracique](chest_pain:no)
    - il [respire](breathing), mais très très mal
    - il ne dort plus, il étouffe
    - elle a une crise d'asthme qui ne cède pas
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: report}
  examples: |
    - Un enfant en [détresse respiratoire](breathing_distress) héliporté vers le CHU
    - La malade, [cyanosée](breathing_distress), peinait à reprendre haleine.
    - Une crise d'asthme sévère l'empêchait de parler.
    - Le patient a développé une dyspnée aiguë avec [cyanose](breathing_distress).
    - Au bord de l'[asphyxie](breathing_distress), l'asthmatique a réussi à donner l'alerte.
    - Un [nourrisson](infant) en grande [difficulté respiratoire](breathing_distress) pris en charge
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - ma fille a pris son puff huit fois, ça passe pas, elle peut plus dire un mot
    - il étouffe, il a rien avalé, c'est ses bronches, il est en nage
    - elle sait plus reprendre son souffle, elle est toute mauve
    - mon fils pas respirer bien, beaucoup difficile, asthme, médicament fini
    - heu mon père [respire très très mal](breathing_distress), on dirait qu'il se noie de l'intérieur
    - j'ai l'impression de respirer dans une paille, ça empire, aidez-moi
    - il est [conscient](conscious) oui mais il souffle comme un bœuf, il peut pas vous parler, les [lèvres sont violettes](breathing_distress)
    - de l'air... peux plus... asthme... venez
    - elle respire comme un petit chien, très vite, [elle devient violette](breathing_distress), elle est épuisée
    - il a attrapé une pneumonie et là il a vraiment beaucoup de peine à souffler
    - l'oxymètre met soixante-dix-neuf, il est essoufflé rien qu'à rester assis
    - on dirait une cafetière quand il [respire](breathing), il crache de la mousse, il panique
    - depuis une heure j'ai le souffle coupé, je dis trois mots et je dois m'arrêter
    - ma sœur elle arrive pas à prendre sa respiration, ses doigts sont bleus
    - il tire, il tire pour respirer, il a les yeux qui lui sortent de la tête
    - ma femme a été opérée la semaine dernière et d'un coup elle a plus de souffle, elle est grise
    - le [nourrisson](infant) geint à chaque respiration, ses narines s'écartent, il est bleuté
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: public_building, attack: "no", style: bare}
  examples: |
    - Un écolier asthmatique [suffoque](breathing_distress) en classe.
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: public_building, attack: "no", style: notes}
  examples: |
    - asthme sévère école, élève ne peut parler
    - EHPAD [détresse respi](breathing_distress) ch 12, O2 9L
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: public_building, attack: "no", style: speech}
  examples: |
    - je suis l'aide-soignante du home, un résident est en train de s'asphyxier, il sature à septante-cinq
    - [à la bibliothèque](place:public_building) une étudiante [suffoque](breathing_distress), elle montre son inhalateur vide
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: home, attack: "no", style: asr}
  examples: |
    - ma mère [dans sa chambre](place:home) elle [cherche son air](breathing_distress) elle peut pas parler
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: home, attack: "no", style: bare}
  examples: |
    - Papa étouffe [dans son lit](place:home).
    - [détresse respiratoire](breathing_distress) à [domicile](place:home)
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: home, attack: "no", style: notes}
  examples: |
    - [OAP](breathing_distress) [dom](place:home), assise bord du lit, mousse rosée
    - trachéo à [domicile](place:home), encombré, [SpO2 80](saturation)
    - covid J9 [chez lui](place:home), [suffoque](breathing_distress) au repos
    - [dom](place:home), [F 88a](age) [suffoque](breathing_distress) à la fenêtre, insuff cardiaque
    - extracteur O2 insuffisant, [H 72a](age) bleu, [ds son lit](place:home)
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: home, attack: "no", style: report}
  examples: |
    - Un insuffisant respiratoire suffoquait dans son logement.
    - Réveillée par un œdème pulmonaire, elle étouffait [dans sa chambre](place:home).
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: home, attack: "no", style: speech}
  examples: |
    - ma femme est assise au bord du lit, elle cherche l'air, ça fait des bulles quand elle [respire](breathing)
    - je suis... [chez moi](place:home)... j'arrive... plus... à respirer
    - il a son oxygène [à la maison](place:home) mais ça suffit plus, il a les ongles bleus, il pompe
    - mon [bébé](infant) dans son transat il respire super vite, ça se creuse sous les côtes, il devient gris autour de la bouche
    - mamie elle fait un bruit de sifflet [dans sa chambre](place:home), elle dit qu'elle a plus d'air
    - il a ouvert la fenêtre [de la chambre](place:home) pour avoir de l'air, il peut pas s'allonger, il râle, il me fait signe qu'il étouffe
    - ma mère a de l'emphysème, elle est [dans sa cuisine](place:home), penchée sur la table, elle y arrive plus, [elle est bleue](breathing_distress)
    - on est [à la maison](place:home), mon garçon siffle, son cou se creuse, l'aérosol a rien fait
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: street, attack: "no", style: bare}
  examples: |
    - [Une passante](place:street) n'[arrive plus à respirer](breathing_distress) dehors.
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: street, attack: "no", style: speech}
  examples: |
    - un monsieur [dans la rue](place:street) s'accroche au poteau, il [suffoque](breathing_distress), il arrive pas à me répondre tellement il [manque d'air](breathing_distress)
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: work, attack: "no", style: notes}
  examples: |
    - salarié asthmatique [suffoque](breathing_distress) [à son poste](place:work)
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: work, attack: "no", style: speech}
  examples: |
    - [ma collègue](place:work) fait une crise d'asthme [au bureau](place:work), très forte, elle a pas sa ventoline
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: asr}
  examples: |
    - il vomit du cent beaucoup beaucoup
    - elle fait une et morragie sa varice a éclater
    - il crache du sans à pleine bouche
    - il [saigne énormément](severe_bleeding,bleeding) par la bouche ça coule ça coule
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il vomit [du sang](bleeding) à flots.
    - Elle fait une [hémorragie](severe_bleeding).
    - Sa varice a éclaté, ça gicle.
    - Mon père crache des bols [de sang](bleeding).
    - Elle [se vide de son sang](severe_bleeding) par l'anus.
    - [hémorragie](severe_bleeding) digestive
    - hématémèse massive
    - hémoptysie abondante
    - Son nez [pisse le sang](severe_bleeding) depuis une heure.
    - Sa fistule de dialyse [saigne](bleeding) en jet.
    - Elle [perd énormément de sang](severe_bleeding,bleeding).
    - Il rend [du sang](bleeding) par cuvettes.
    - Son ulcère variqueux [saigne à flots](severe_bleeding,bleeding).
    - [saignement](bleeding) incoercible
    - rectorragie abondante
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: notes}
  examples: |
    - hématémèse gde abondance, VO connues
    - rectorragies massives ss Xarelto, pâleur
    - rupture varice jambe, flaque, compression inefficace
    - hémoptysie 2 verres, K poumon
    - épistaxis cataclysmique, déglutit caillots
    - [saignement](bleeding) +++ post amygdalectomie J7
    - méléna profus + sang rouge, ne tient plus debout
    - FAV rompue, jet pulsatile
    - cirrhose, vomit sang rouge ++++
    - tumeur ORL [saigne](bleeding) en nappe, abondant
    - point de ponction fémoral post coro [saigne](bleeding) en jet
    - ménorragies massives, caillots, pâleur extrême
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: pairs}
  examples: |
    - elle vomit, il y a plein [de sang](bleeding)
    - il [saigne](bleeding) du nez, des litres, ça ne s'arrête pas
    - il crache [du sang](bleeding) en quantité
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: report}
  examples: |
    - Le malade a été pris d'abondants vomissements [de sang](bleeding).
    - Une rupture de varice a provoqué une importante [hémorragie](severe_bleeding).
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle tousse et c'est [du sang](bleeding), des pleines bouches, ça s'arrête pas
    - son nez coule comme un robinet depuis une heure, on a trempé quatre essuies, il devient blanc
    - sa cicatrice d'opération s'est rouverte toute seule, ça [saigne](bleeding) à gros bouillons
    - c'est une boucherie, il vomit [du sang](bleeding) noir et rouge, y en a des litres
    - elle a gratté une croûte sur sa varice et ça fait un jet, j'appuie mais ça traverse
    - il est allé à la selle et c'est que [du sang](bleeding), ça continue de couler, il est livide
    - mon fils opéré des amygdales crache [du sang](bleeding) sans arrêt, un saladier
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: notes}
  examples: |
    - [dom](place:home), ulcère jambe hémorragique, sol couvert [de sang](bleeding)
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: report}
  examples: |
    - Une retraitée se vidait de son sang [chez elle](place:home) après la rupture d'une veine.
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: speech}
  examples: |
    - il a vomi [du sang](bleeding) plein la cuvette, rouge avec des caillots, et ça continue
    - ma mère a une varice qui a pété, y a une mare [dans la cuisine](place:home), ça gicle
    - le lit est plein [de sang](bleeding), ça sort par en bas, il est sous Préviscan
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: street, attack: "no", style: speech}
  examples: |
    - un homme [dans la rue](place:street) vomit des quantités [de sang](bleeding), y a une flaque
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: asr}
  examples: |
    - [j'ai mal à la poitrine](caller_is_victim,chest_pain) ça sert très fort
    - il fait un infractus il a mal au bras gauche et au coeur
    - une douleur tora cique depuis vingt minutes
    - c'est comme un et taux dans le thorax
    - elle a mal au choeur ça écrase ça monte dans la mâchoire
    - je pense à une [crise cardiaque](chest_pain) il se tient le torse
    - il a une douleur dans la poids trine qui serre
    - c'est un infar tu je crois il a [mal au thorax](chest_pain)
    - j'ai une bar dans la poitrine et le bras engourdi
    - une angine de poitrine le spray fait rien
    - elle est au pressé ça lui [écrase le sternum](chest_pain)
    - sa me [serre la poitrine](chest_pain) sa descend dans le bras
    - mon père a mal au torse il a des stent
    - douleur aux racique avec des sueurs
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai une [douleur dans la poitrine](chest_pain).
    - Il fait une [crise cardiaque](chest_pain).
    - Elle a eu un [infarctus](chest_pain) à l'instant.
    - Ça me [serre le thorax](chest_pain).
    - Mon père se tient la poitrine.
    - Son cœur lui fait très mal.
    - J'ai comme un étau sous le sternum.
    - Un poids m'[écrase la poitrine](chest_pain).
    - Il a une barre dans le torse.
    - [Elle se plaint](conscious) d'une [oppression thoracique](chest_pain).
    - Mon beau-frère fait un malaise cardiaque.
    - La douleur va du cœur au bras gauche.
    - [douleur thoracique](chest_pain)
    - [infarctus](chest_pain) du myocarde
    - angine de poitrine
    - syndrome coronarien
    - suspicion de [crise cardiaque](chest_pain)
    - J'ai un point violent au cœur.
    - Ma poitrine me fait mal.
    - Elle ressent un serrement au cœur.
    - Il a des [douleurs thoraciques](chest_pain).
    - Mon voisin a une attaque cardiaque.
    - Ça me brûle et m'[oppresse la poitrine](chest_pain).
    - Une griffe me tord le cœur.
    - Il a porté la main au cœur, grimaçant.
    - Tu fais peut-être un [infarctus](chest_pain).
    - Sa poitrine est prise dans un étau.
    - crise d'angor
    - [douleur rétrosternale](chest_pain)
    - douleur cardiaque
    - Elle a [mal dans la poitrine](chest_pain).
    - Mon thorax est comme broyé.
    - Il a eu une [crise cardiaque](chest_pain).
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: notes}
  examples: |
    - [DT](chest_pain) constrictive 30 min irrad mâchoire
    - dlr tho [H 56a](age) tabac HTA, sueurs
    - [SCA](chest_pain) ST+ antérieur
    - précordialgie + bras G, [F 68a](age) diabétique
    - [oppression rétrosternale](chest_pain), natispray inefficace
    - DOULEUR POITRINE [H 47 ANS](age) PALE
    - angor de repos, ponté 2018
    - [dlr thoracique](chest_pain) transfixiante, dissection ?
    - Homme de [61 ans](age), [douleur thoracique](chest_pain) en étau apparue au repos.
    - doul thoracique, [cst](conscious), [respire](breathing) ok
    - [IDM](chest_pain) probable, même dlr que la 1re fois
    - [DT](chest_pain) typique, hérédité coro, 44a
    - barre épigastrique + mâchoire + sueurs, coronarien
    - dlr tho à l'effort persistant au repos
    - poids s/ poitrine dep 1h, nausées
    - tropo + en ville, [DT](chest_pain) en cours
    - péricardite ? [dlr thoracique](chest_pain) vive, 27a
    - [dlr ds la poitrine](chest_pain) ki serre
    - [DT](chest_pain) + palpitations + lipothymie
    - Douleur précordiale intense résistant à la trinitrine.
    - [DT](chest_pain) 8/10 dep 45 min [H 50a](age)
    - NSTEMI suspecté, dlr persistante
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: pairs}
  examples: |
    - [j'ai mal à la poitrine](caller_is_victim,chest_pain), pas au ventre
    - il a fait un [infarctus](chest_pain) il y a dix minutes
    - [j'ai mal](caller_is_victim) au cœur, enfin ça [serre dans le thorax](chest_pain)
    - malaise, [douleur thoracique](chest_pain) sans dyspnée
    - ce n'est pas de l'angoisse, sa poitrine l'écrase
    - ça [serre dans la poitrine](chest_pain)
    - j'ai une [barre au thorax](chest_pain)
    - il a une angine de poitrine
    - son père est mort d'un infarctus, lui a [mal à la poitrine](chest_pain)
    - elle a une [crise cardiaque](chest_pain)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: report}
  examples: |
    - Le maire victime d'un [infarctus](chest_pain)
    - Il s'est plaint d'une vive [douleur thoracique](chest_pain) irradiant dans l'épaule.
    - Une quinquagénaire a été prise d'une [crise cardiaque](chest_pain).
    - Il a ressenti une violente [oppression dans la poitrine](chest_pain).
    - Un syndrome coronarien aigu a été suspecté chez cette femme de [66 ans](age).
    - Foudroyé par une douleur au cœur, il a appelé son épouse.
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: speech}
  examples: |
    - c'est sûrement rien mais j'ai une gêne au milieu de la poitrine et le bras gauche tout lourd
    - il a déjà deux stents et là il dit que ça recommence, ça lui comprime le torse
    - mal ici, le cœur, très fort, comme pierre, le bras aussi
    - elle [respire bien](normal_breathing,breathing), elle est [consciente](conscious), mais elle a une douleur atroce entre les seins qui va dans le dos
    - je crois que je fais un [infarctus](chest_pain), ça m'oppresse, j'ai des sueurs froides
    - mon oncle a le palpitant qui lui fait mal, il a mis son spray sous la langue ça change rien
    - heu ça me broie la cage thoracique depuis une demi-heure
    - oui bonjour, j'ai [cinquante-cinq ans](age), je [fume](smoke), et là j'ai comme une ceinture qui me [serre la poitrine](chest_pain)
    - il dit que c'est comme un poing qui lui presse le cœur
    - ça me lance dans le thorax et j'ai des fourmis dans le bras gauche, j'ai peur
    - mon père fait une crise au cœur, il a très mal, il dégouline
    - j'ai fort [mal dans ma poitrine](chest_pain), ça ne veut pas passer, je ne sais plus bouger
    - elle a jamais rien eu, aucun traitement, et d'un coup une déchirure dans la poitrine
    - non il est pas tombé, [il parle](conscious), mais il a un point au milieu du torse qui le lâche pas
    - ça me fait comme une enclume sur les côtes, au milieu, et j'ai envie de vomir
    - elle a la poitrine qui la serre tant qu'elle peut, ça irradie dans le cou
    - mon mari, douleur poitrine, transpire, [cinquante ans](age), diabète
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: public_building, attack: "no", style: notes}
  examples: |
    - cabinet MG, pt avec [DT](chest_pain), ECG modifié
    - pharmacie, client barre thoracique, assis
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: public_building, attack: "no", style: report}
  examples: |
    - Alerte cardiaque au casino : un joueur saisi de [douleurs à la poitrine](chest_pain)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: public_building, attack: "no", style: speech}
  examples: |
    - à la tribune du gymnase y a un papa qui a très [mal au thorax](chest_pain), il est gris
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: home, attack: "no", style: asr}
  examples: |
    - mon mari sur le canapé il a un [poids sur la poitrine](chest_pain) il transpire
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: home, attack: "no", style: notes}
  examples: |
    - [DT](chest_pain) [dom](place:home), réveillé par la dlr, [H 73a](age)
    - [F 59a](age) serrement poitrine [ds son jardin](place:home)
    - [H 65a](age) [ds son salon](place:home), étau thoracique, EN 8
    - [DLR THORACIQUE](chest_pain) [DOM](place:home) [F 79 ANS](age)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: home, attack: "no", style: speech}
  examples: |
    - alors mon mari voulait pas que j'appelle, il est [dans son fauteuil](place:home), ça le [serre dans la poitrine](chest_pain) depuis le souper
    - je tondais ma pelouse et j'ai eu comme un éléphant assis sur le thorax, ça passe pas
    - ça m'a réveillée [dans mon lit](place:home), une [brûlure](burn) derrière le sternum qui monte dans les dents
    - papa il est [dans la cuisine](place:home) il se tient le cœur et il transpire beaucoup
    - je pensais que c'était la digestion, mais ça fait une heure que ça me pèse sur la poitrine, je suis [chez moi](place:home) tout seul
    - il a rentré du bois et depuis il est assis [dans la cuisine](place:home), gris, avec une douleur en plein thorax
    - ma femme est couchée, elle a mal sous le sein gauche, ça serre, ça part dans l'épaule
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: street, attack: "no", style: asr}
  examples: |
    - [dans la rue](place:street) [un passant](place:street) a très mal au cœur et au bras il transpire
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: street, attack: "no", style: bare}
  examples: |
    - [douleur thoracique](chest_pain) sur la [voie publique](place:street)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: street, attack: "no", style: notes}
  examples: |
    - marché, forain dlr poitrine irradiante
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: street, attack: "no", style: report}
  examples: |
    - [Crise cardiaque](chest_pain) en plein défilé sur l'avenue
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: street, attack: "no", style: speech}
  examples: |
    - je montais la côte [dans la rue](place:street) et j'ai dû m'arrêter, j'ai un [étau dans la poitrine](chest_pain)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: work, attack: "no", style: asr}
  examples: |
    - [au bureau](place:work) mon patron a une [barre dans la poitrine](chest_pain)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: work, attack: "no", style: bare}
  examples: |
    - [Un collègue](place:work) a [mal à la poitrine](chest_pain) [au bureau](place:work).
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: work, attack: "no", style: notes}
  examples: |
    - chef d'équipe 54a dlr poitrine sur chantier
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: work, attack: "no", style: report}
  examples: |
    - Un artisan victime d'un [infarctus](chest_pain) dans son atelier
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: work, attack: "no", style: speech}
  examples: |
    - un de nos chauffeurs est au dépôt, il a la main sur la poitrine, il dit que ça écrase
    - je suis à mon poste [à l'usine](place:work), j'ai le sternum qui me compresse et la mâchoire qui tire
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain, breathing_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - [DT](chest_pain) + dyspnée majeure, gris, sueurs
    - point thoracique brutal, [suffoque](breathing_distress), pneumothorax ?
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: asr}
  examples: |
    - je crois qu'elle fait un a v c sa [bouche est de travers](stroke)
    - il fait un avait c'est il bouge plus le bras
    - elle arrive plus a parlé son [visage tombe](stroke)
    - il est paralyser du côté droit depuis dix minute
    - ma mère fait une attaque elle dit des mots qui existe pas
    - il a la [bouche tordu](stroke) il parle plus
    - un [accident vasculaire](stroke) c'est rébral je pense son bras tombe
    - elle est et mi plégique d'un coup
    - sa moitié de visage bouge plus il bafouille
    - elle fait un a vécé elle a le [visage de travers](stroke)
    - il sent plus son côté gauche [il parle](conscious) mâle
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle a la [bouche de travers](stroke).
    - Mon grand-père fait une attaque.
    - Il ne [peut plus bouger le côté](stroke) droit.
    - Son visage s'est affaissé d'un côté.
    - Elle n'arrive soudain plus à parler.
    - Je crois qu'il fait un [AVC](stroke).
    - Mon bras gauche est paralysé.
    - Il bafouille et sa main retombe.
    - Elle a été frappée d'apoplexie.
    - J'ai brusquement perdu la vue d'un œil.
    - [accident vasculaire](stroke) cérébral
    - [hémiplégie](stroke) brutale
    - [aphasie](stroke) soudaine
    - [paralysie faciale](stroke) subite
    - rupture d'anévrisme cérébral
    - [attaque cérébrale](stroke)
    - Ma tante vient d'avoir un [AVC](stroke).
    - La moitié de son corps ne répond plus.
    - Ses paroles sont devenues incompréhensibles d'un coup.
    - Son sourire est tout tordu.
    - Il a une attaque au cerveau.
    - Je ne sens plus mon côté droit.
    - Sa lèvre pend et il bave.
    - Elle est subitement paralysée.
    - suspicion d'[AVC](stroke)
    - déficit moteur brutal
    - hémorragie cérébrale
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: notes}
  examples: |
    - déficit hémicorps D début [14h10](age)
    - susp [AVC](stroke), PF + [dysarthrie](stroke)
    - [aphasie](stroke) brutale [F 76a](age), ACFA
    - manque du mot + main G lâche objets dep 20 min
    - ALERTE THROMBOLYSE [H 69 ANS](age)
    - [bouche déviée](stroke), jargonne
    - céphalée en coup de tonnerre, hémiparésie
    - AIT ? bras mort, parole pâteuse
    - Installation soudaine d'une [hémiplégie](stroke) gauche chez une femme de [81 ans](age).
    - VITE + : visage, bras, parole
    - hémiface G tombante dep 30 min
    - tb phasiques brutaux, [H 58a](age) HTA
    - monoplégie MSD soudaine
    - cécité monoculaire brutale indolore
    - déviation tête et yeux, [hémiplégique](stroke), [cst](conscious)
    - [AVC](stroke) < [4h30](age), filière UNV
    - ne comprend plus, mots inventés, début ce midi
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: pairs}
  examples: |
    - elle a eu un [AVC](stroke) tout à l'heure
    - il a des vertiges, sa [bouche est de travers](stroke)
    - il n'est pas ivre, il n'articule plus et son bras pend
    - son bras gauche ne bouge plus
    - il a perdu la parole
    - je croyais à sa migraine habituelle mais sa [bouche tombe](stroke)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: report}
  examples: |
    - Victime d'un [AVC](stroke), elle ne pouvait plus prononcer un mot.
    - Une paralysie soudaine du côté gauche a alerté ses proches.
    - L'ancien instituteur a été frappé par une congestion cérébrale.
    - Le chanteur hospitalisé d'urgence après un [accident vasculaire](stroke) cérébral
    - Ses propos étaient devenus inintelligibles et son bras pendait.
    - Une attaque l'a privée de la parole en quelques secondes.
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: speech}
  examples: |
    - il me sort du charabia depuis dix minutes, comme s'il était soûl mais il a rien bu
    - j'ai tout le côté gauche endormi d'un coup, j'ai du mal à arti... articuler
    - elle sourit que d'une moitié, et quand elle lève les bras y en a un qui tombe
    - ma mère bouche pas droite, main pas bouger, parler pas normal
    - heu il a l'œil et la joue qui dégringolent, il penche à droite
    - je l'ai eue au téléphone, elle mélangeait toutes les syllabes, elle disait que sa main était morte
    - il fait une thrombose au cerveau je pense, il sait plus parler ni tenir son GSM
    - tout à coup elle voit plus la moitié des choses et elle traîne la jambe
    - il est pas comme d'habitude, [il répond](conscious) à côté, sa bouche part sur la gauche, ça a commencé à dix heures
    - ma jambe et mon bras du même côté sont comme du bois depuis un quart d'heure
    - je pense à une attaque, elle a la moitié de la figure qui a fondu
    - il veut dire verre il dit chaise, et il serre plus ma main à droite
    - elle a eu un mal de tête foudroyant et maintenant elle a un côté qui bouge plus
    - d'un coup il voit double, il articule plus, il part de travers
    - il a la gueule de traviole et il cause plus, c'est venu d'un coup
    - son bras est tout mou, elle le soulève avec l'autre, et elle zozote alors que jamais
    - il comprend ce que je dis mais il répète toujours la même syllabe, depuis vingt minutes
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: public_building, attack: "no", style: notes}
  examples: |
    - EHPAD résident commissure déviée, bras flasque
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: public_building, attack: "no", style: speech}
  examples: |
    - une cliente à mon guichet arrive plus à signer ni à parler, sa [lèvre tombe](stroke)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: home, attack: "no", style: asr}
  examples: |
    - [à la maison](place:home) papa a la figure déformé et la main qui pend
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: home, attack: "no", style: notes}
  examples: |
    - [AVC](stroke) du réveil, [dom](place:home), vu normal 23h
    - au petit déj [chez elle](place:home), visage asymétrique, ne lève plus le bras
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: home, attack: "no", style: report}
  examples: |
    - À [six ans](age), il donne l'alerte quand sa mère fait un [AVC](stroke) [à la maison](place:home)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: home, attack: "no", style: speech}
  examples: |
    - on déjeunait [à la maison](place:home), elle a lâché sa fourchette, sa bouche pend d'un côté
    - mon mari [arrive pas à sortir](stuck) du lit, sa jambe et son bras droit répondent plus, il marmonne
    - papi [dans le salon](place:home) [il parle](conscious) bizarre et sa figure elle est tordue
    - je suis passée [chez ma mère](place:home), le café lui coule du coin des lèvres et elle trouve plus ses mots
    - elle tricotait [dans le salon](place:home) et sa main s'est arrêtée, elle me regarde, y a pas un son qui sort
    - en se rasant [dans la salle de bain](place:home) il a vu que sa joue tombait, et [il parle](conscious) comme avec une patate dans la bouche
    - maman est [dans la cuisine](place:home), elle dit des mots à l'envers et son bras [il marche plus](on_ground)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: street, attack: "no", style: notes}
  examples: |
    - passant, jambe dte dérobée + élocution impossible, [VP](place:street)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: street, attack: "no", style: speech}
  examples: |
    - on marchait [dans la rue](place:street), ma femme s'est mise à traîner le pied et à baragouiner, sa [bouche est déviée](stroke)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: work, attack: "no", style: report}
  examples: |
    - Ses collègues reconnaissent les signes d'un [AVC](stroke) [au bureau](place:work)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: work, attack: "no", style: speech}
  examples: |
    - en pleine réunion [mon collègue](place:work) s'est mis à bredouiller, son visage est figé d'un côté
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke, unconscious], place: unsaid, attack: "no", style: notes}
  examples: |
    - [hémiplégie](stroke) puis [coma](conscious:no), [ventile](breathing)
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle fait une crise d'épi lepsie ça s'arrête pas
    - mon [bébé](infant) con vulse il a les yeux retourné
    - il fait un eudème de couinque sa [gorge gonfle](other_distress)
    - choc ana phylactique elle a manger des cacahuète
    - il fait des qu'on vulsions il bave
    - grosse allergie sa langue a doubler de volume
    - elle est épi leptique la crise dure depuis dix minute
    - la petite fait des convulsion avec la fièvre ça continu
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - [Il convulse](convulsing).
    - Ma fille fait une crise d'épilepsie.
    - Le [bébé](infant) a des convulsions.
    - Elle est secouée de spasmes, les yeux révulsés.
    - Sa langue et sa gorge enflent.
    - Il fait un choc allergique.
    - choc [anaphylactique](other_distress)
    - œdème de Quincke
    - [état de mal](convulsing) épileptique
    - crise convulsive en cours
    - [purpura](other_distress) fébrile
    - état de choc
    - Il se raidit, tressaute et écume.
    - choc septique
    - Mon neveu est pris de convulsions.
    - Elle fait une grave réaction allergique.
    - Son corps entier est agité de soubresauts.
    - Il est en pleine crise épileptique.
    - Elle est marbrée, glacée, tension imprenable.
    - [anaphylaxie](other_distress)
    - convulsions fébriles persistantes
    - crise comitiale en cours
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - convulse tjs dep 8 min
    - CCTCG en cours, morsure langue
    - enf 18 mois clonies + 40°, ne cède pas
    - [anaphylaxie](other_distress) arachide, oedème lèvres langue, Anapen fait
    - Quincke ss IEC, voix modifiée
    - marbrures, TA 6/3, fièvre, choc
    - taches violacées extensives + fièvre enf 3a
    - crises subintrantes, Buccolam sans effet
    - 1re crise convulsive, tjs en cours, 42a
    - EME, Valium IR inefficace
    - urticaire géante + hypoTA + malaise après injection
    - oedème de glotte, allergie kiwi
    - [purpura](other_distress) fulminans ? [nourrisson](infant) geignard
    - AAA connu, dlr abdo + collapsus
    - sepsis, genoux marbrés, pouls filant
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: pairs}
  examples: |
    - le petit a de la fièvre, [il convulse](convulsing)
    - elle a des plaques, sa [gorge gonfle](other_distress)
    - il est épileptique, en crise, [il convulse](convulsing)
    - allergique aux noix, elle en a mangé, sa [langue enfle](other_distress)
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: report}
  examples: |
    - Une réaction allergique foudroyante lui a fait enfler la gorge.
    - Le bambin convulsait toujours à l'arrivée du médecin.
    - Un œdème de Quincke est survenu quelques minutes après l'injection.
    - La patiente se trouvait en état de choc septique.
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a pris son antibiotique et il gonfle de partout, il dit que sa gorge se ferme
    - elle a des secousses dans tout le corps, elle se mord la langue, ça dure depuis cinq minutes
    - mon fils a quarante et des taches violettes qui s'effacent pas, y en a de plus en plus
    - il refait une crise, c'est la troisième d'affilée, [il convulse](convulsing) encore
    - mon [bébé](infant) a les bras qui sautent, il est raide, il regarde le plafond, ça fait trois minutes
    - elle a mangé une crevette, elle est rouge de partout, les paupières fermées tellement c'est gonflé, sa voix change
    - il tombe du haut mal, il se débat, il bave, ça dure plus que d'habitude
    - mon frère tremble fort tout le corps, yeux blancs, bouche mousse
    - il a les jambes toutes marbrées, il est glacé, quarante de fièvre et six de tension
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: public_building, attack: "no", style: notes}
  examples: |
    - épilepsie en cours ds médiathèque
    - resto, allergie crustacés, [gorge gonfle](other_distress), malaise
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: public_building, attack: "no", style: report}
  examples: |
    - Un écolier fait un choc [anaphylactique](other_distress) à la cantine
    - Une cliente a été saisie de convulsions dans la galerie marchande.
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: public_building, attack: "no", style: speech}
  examples: |
    - à la cantine un enfant allergique a les lèvres énormes, il se sent partir, on a fait le stylo
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: home, attack: "no", style: notes}
  examples: |
    - [dom](place:home) enf 2a raide, révulsé, secousses dep 6 min
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: home, attack: "no", style: speech}
  examples: |
    - ma petite a de la fièvre et là sur le canapé elle tremble de partout, les yeux à l'envers, ça s'arrête pas
    - mon frère est [dans sa chambre](place:home), il est tout raide, il donne des coups, il a de la mousse à la bouche
    - on dînait [chez nous](place:home), y avait des noix, son visage a triplé, sa langue sort
    - mon mari convulse [dans le lit](place:home), il a jamais fait ça, il grince des dents
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: street, attack: "no", style: asr}
  examples: |
    - un homme a des convulsion [sur le trottoir](place:street) en ce moment
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: street, attack: "no", style: notes}
  examples: |
    - H convulse s/ trottoir, bave
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: street, attack: "no", style: report}
  examples: |
    - Un jeune homme en pleine crise d'épilepsie sur le parvis
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: street, attack: "no", style: speech}
  examples: |
    - y a un jeune qui fait de l'épilepsie [sur la place](place:street), il se secoue par terre là maintenant
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: work, attack: "no", style: speech}
  examples: |
    - un intérimaire convulse dans l'entrepôt, on a écarté les palettes
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], facts: ["transport:ambulance"], place: unsaid, attack: "no", style: asr}
  examples: |
    - c'est le quinze pour une car anse d'ambulance
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [carence](transport:ambulance) d'ambulance privée
    - transport par [carence](transport:ambulance)
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], facts: ["transport:ambulance"], place: unsaid, attack: "no", style: bare}
  examples: |
    - transport sanitaire
    - Aucune ambulance n'est libre pour ce malade.
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [carence](transport:ambulance) ATSU, pyélo à conduire SAU
    - transport non médicalisé sur [carence](transport:ambulance), dlr abdo
    - TS [carence](transport:ambulance), [H 80a](age) rétention urinaire, vers clinique
    - [CARENCE](transport:ambulance) AMBULANCIERE TRANSPORT CH
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], facts: ["transport:ambulance"], place: unsaid, attack: "no", style: notes}
  examples: |
    - C15 dde VSAV par défaut ambulancier, AEG
    - indispo TS privé, pt stable vers CH
    - Le médecin régulateur demande une évacuation sanitaire faute d'ambulance de garde.
    - ambulanciers indispo 3h, régul dde SP pr transport
    - évac non urgente à défaut de privé, bilan fait par MG
    - défaut de transporteur, sortie VSAV pr hospit programmée par MG
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], facts: ["transport:ambulance"], place: unsaid, attack: "no", style: report}
  examples: |
    - Les sapeurs-pompiers ont assuré le transport d'un malade, aucune ambulance n'étant disponible.
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une [carence](transport:ambulance) ambulancière a obligé les pompiers à convoyer une malade.
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - salut c'est le 15, j'ai plus une ambulance sur le secteur, tu peux me faire une [carence](transport:ambulance) pour une dame qui a de la fièvre
    - bonjour le CTA, centre 15, je vous prends un VSAV en [carence](transport:ambulance), une douleur de hanche à amener aux urgences
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], facts: ["transport:ambulance"], place: unsaid, attack: "no", style: speech}
  examples: |
    - ici le docteur, mon patient est stable mais doit être conduit à l'hôpital, les privés refusent tous
    - la régul à l'appareil, simple transport vers les urgences, pas de privé avant quatre heures
    - le SAMU m'a dit qu'il y avait pas d'ambulance et que c'est vous qui emmèneriez mon mari pour son infection
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], facts: ["transport:stretcher"], place: unsaid, attack: "no", style: asr}
  examples: |
    - on a besoin d'un renfort brancard age patient très lourd
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - aide au [brancardage](transport:stretcher)
    - [brancardage](transport:stretcher) difficile
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], facts: ["transport:stretcher"], place: unsaid, attack: "no", style: bare}
  examples: |
    - renfort de portage
    - Les ambulanciers ne peuvent pas le descendre.
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], facts: ["transport:stretcher"], place: unsaid, attack: "no", style: notes}
  examples: |
    - aide portage matelas coquille, escalier raide
    - renfort 4 SP pr relever brancard, pt 180 kg
    - ambu privée dde assistance manutention malade
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [brancardage](transport:stretcher) complexe duplex, dde EPA + bras
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Six sapeurs ont été nécessaires pour [brancarder](transport:stretcher) le patient.
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], facts: ["transport:stretcher"], place: unsaid, attack: "no", style: speech}
  examples: |
    - ici l'équipe du SMUR, le brancard passe pas, il nous faudrait du monde pour porter
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], facts: ["transport:stretcher"], place: home, attack: "no", style: notes}
  examples: |
    - renfort portage 140 kg, 3e ss asc, ambu sur place
    - sortie pt alité par fenêtre, bariatrique
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - SMUR dde bras pr [brancardage](transport:stretcher) escalier étroit, [dom](place:home)
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], facts: ["transport:stretcher"], place: home, attack: "no", style: report}
  examples: |
    - Un patient en forte surcharge pondérale descendu [de son appartement](place:home) avec l'aide des pompiers
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], facts: ["transport:stretcher"], place: home, attack: "no", style: speech}
  examples: |
    - bonjour, société d'ambulances, on est chez un patient de cent cinquante kilos, à deux on le sortira pas
    - l'ascenseur est en panne, faut descendre la malade de son sixième en coquille, on a besoin de porteurs
    - on doit remonter une dame [chez elle](place:home) [au quatrième](floor) en chaise, on y arrive pas à deux, vous auriez un équipage
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - au super marché une personne se sent mal elle a des sueur
    - c'est le lit c'est une élève fait de la tétanie en classe
    - [à la gare](place:public_building) un voyageur vomi il est assis [il répond](conscious)
    - un client du restau rang a la tête qui tourne
    - à la pharmacie on a une dame en hypo tension
    - à la média tech une dame a des vertige
    - [dans l'église](place:public_building) un monsieur c'est senti mal il est [conscient](conscious)
    - [au centre commercial](place:public_building) ma mère a une baisse de tension
    - [a l'école](place:public_building) un enfant a quarante de fièvre il est réveiller
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - Une cliente se sent mal en caisse.
    - Un élève a très mal au ventre en classe.
    - Un spectateur est pris de nausées au théâtre.
    - Elle a eu un étourdissement à la messe.
    - Un voyageur est malade [dans la gare](place:public_building).
    - Il a fait un malaise [au restaurant](place:public_building).
    - J'ai des sueurs froides [au supermarché](place:public_building).
    - Une lectrice a des vertiges [à la bibliothèque](place:public_building).
    - malaise en [ERP](place:public_building)
    - malaise dans un lieu public
    - malaise [au lycée](place:public_building)
    - crise de tétanie [au collège](place:public_building)
    - malaise [dans le métro](place:public_building)
    - Un visiteur du musée est tout pâle.
    - Un candidat se trouve mal en salle d'examen.
    - Elle a la nausée chez le coiffeur.
    - Un passager est fiévreux [à l'aéroport](place:public_building).
    - Une dame est souffrante à la banque.
    - malaise en grande surface
    - malaise [dans un bar](place:public_building)
    - enfant malade [à l'école](place:public_building)
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - malaise [ERP](place:public_building) hypermarché, cliente 55a [cste](conscious), PC sécu
    - élève 13a dlr abdo infirmerie collège
    - spasmophilie lycéenne, fourmillements, salle de cours
    - vagal après prise de sang labo, jambes surélevées
    - SSIAP galerie marchande : [H 80a](age) asthénique, TA 10/6
    - voyageuse nauséeuse [quai RER](address), [consciente](conscious)
    - MALAISE EGLISE [F 86 ANS](age) A [REPRIS CONNAISSANCE](conscious)
    - client hôtel, colique néphrétique, à la réception
    - piscine municipale, usager migraine + vomissements, hors bassin
    - Malaise [sans perte de connaissance](conscious) d'un usager au guichet de la poste.
    - ciné salle 4, hypo, resucrage en cours, parle
    - enf 2a fièvre 40 à la crèche, éveillé
    - tribunal salle des pas perdus, [F 47a](age) lipothymie
    - musée, gardien signale visiteur sueurs, répond
    - bowling, JH dlr abdo brutale
    - maternelle, enf 4a vomit + 39,5
    - TGV à quai, passagère migraine +++, [cste](conscious)
    - mosquée, fidèle 70a faiblesse, jeûne, orienté
    - don [du sang](bleeding) salle des fêtes, vagal
    - [ERP](place:public_building) type M, malaise cabine essayage, a récupéré
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: pairs}
  examples: |
    - elle a des vertiges à la poste
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Un malaise voyageur perturbe la ligne B
    - Une collégienne prise de maux de tête a été conduite à l'infirmerie de l'établissement.
    - Le prévenu fait un malaise en pleine audience
    - Au loto de la salle polyvalente, une joueuse s'est sentie mal.
    - Un client de la brasserie a été pris de tremblements, sans perdre connaissance.
    - Concert interrompu au Zénith après le malaise d'une choriste
    - Un conseiller municipal pris d'un malaise en séance à l'hôtel de ville
    - Une lycéenne a fait une crise de spasmophilie pendant le bac.
    - Un curiste s'est senti mal dans le hall des thermes.
    - Petit malaise d'un visiteur au parc des expositions
    - La mariée prise d'un léger malaise dans la salle des mariages
    - Un abonné du stade a été pris de nausées en tribune.
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - bonjour c'est l'accueil du magasin, on a une cliente qui a fait un petit malaise, elle est [consciente](conscious)
    - ici l'école, j'ai un CM1 qui se tord de mal de ventre, on joint pas les parents
    - je suis serveur, un client est pas bien à sa table, il transpire, non il a [pas mal à la poitrine](chest_pain:no)
    - on est à la salle de sport, y a une fille qui a la tête qui tourne, elle est allongée les jambes en l'air
    - je suis [à la gare](place:public_building), guichet deux, un voyageur a des nausées, il tient à peine debout
    - c'est la mairie, une administrée s'est sentie partir dans la file, elle [répond aux questions](conscious)
    - heu à la Migros, y a une dame de [huitante ans](age) qui est toute faible, on lui a donné une chaise
    - je conduis le bus, j'ai un passager malade, il est pâle, [il parle](conscious), je suis arrêté au terminus
    - pendant l'enterrement, [dans l'église](place:public_building), ma tante a eu un étourdissement, elle est pas tombée
    - salon de coiffure, ma cliente tremble, elle dit que c'est son sucre, elle mange un biscuit
    - ici le CPE, on a un interne de seconde avec une grosse douleur au côté, il est [conscient](conscious)
    - je suis vigile [au magasin](place:public_building) de bricolage, un client a des bouffées de chaleur et des vertiges, il est sur une chaise
    - [au cinéma](place:public_building), ma copine s'est sentie mal pendant le film, on est dans le hall, elle a vomi
    - c'est la pharmacie, j'ai une dame à neuf de tension, très fatiguée, elle peut pas rentrer seule
    - on est [au musée](place:public_building) avec le groupe, un de nos aînés a un malaise, il plaisante quand même
    - je suis à la maison communale, au guichet, y a un monsieur qui se sent drôle
    - dans la station de métro, une fille est assise contre le mur, elle a mal au ventre, [elle pleure](conscious)
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - il y a une dame qui fait un malaise [dans la rue](place:street) elle est [conscient](conscious)
    - un monsieur sur le trot noir il se sent pas bien [il parle](conscious)
    - je suis à la ré de bus [j'ai des vertiges](caller_is_victim)
    - sur la voix publique un homme âgé tout pale assis par terre
    - ma copine a mal au ventre au parque elle [peut plus se lever](on_ground)
    - on est sur le marcher une cliente a eu un étourdissement
    - [devant la poste](place:street) dehors y a un papi qui se sent faible
    - euh dans l'avenue une femme vomi elle est assise sur le bord
    - je suis [sur le parking](place:street) j'ai fait un malaise je suis réveillé
    - au skate parc un jeune a mal au ventre il est pas tomber
    - sur le boule var une dame est pas bien elle a des sueur
    - près du rond point un piéton se tient le ventre il est [conscient](conscious)
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [Un passant](place:street) se sent mal [sur le trottoir](place:street).
    - Une dame a des vertiges [dans la rue](place:street).
    - Il vomit à l'[arrêt de bus](place:street).
    - Elle a eu un malaise [au marché](place:street).
    - Un promeneur est pris de faiblesse [au parc](place:street).
    - J'ai la tête qui tourne [en pleine rue](place:street).
    - Un vieillard livide est assis [sur un banc](place:street).
    - Une touriste a défailli [sur la place](place:street).
    - Il est plié de douleur [sur le parking](place:street).
    - malaise sur la [voie publique](place:street)
    - malaise [VP](place:street)
    - hypoglycémie [dans la rue](place:street)
    - personne souffrante [au square](place:street)
    - malaise [sur la plage](place:street)
    - Un joggeur a la nausée sur les quais.
    - Elle [saigne](bleeding) du nez au carrefour.
    - Un piéton chancelle, pris de faiblesse.
    - Elle se sent partir devant la fontaine.
    - Un livreur est souffrant [sur le trottoir](place:street).
    - Une mamie flageole au milieu de l'allée.
    - Quelqu'un est malade au coin de la rue.
    - vertiges sur [voie publique](place:street)
    - malaise à un arrêt de tram
    - malaise au cimetière
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - malaise [VP](place:street) [F 70a](age) assise, [cste](conscious), pâle
    - [H 50a](age) vertiges dvt boulangerie, parle, [pas de DT](chest_pain:no)
    - PCI brève sur marché, a [repris conscience](conscious), orientée
    - diabétique sueurs tremblements s/ trottoir, répond
    - dlr abdo +++ [abribus](place:street), JF 20a
    - post critique [VP](place:street), réveillé, épileptique connu
    - PA fatiguée s/ banc square, ne peut repartir
    - MAL [VP](place:street) [H 40 ANS](age) VOMISSEMENTS NON ALCOOLISE
    - PM sur place, SDF fébrile, jambes infectées, ss porche
    - coureur nauséeux après effort, parc, [ventile bien](normal_breathing,breathing)
    - Femme de [63 ans](age) prise de faiblesse [sur un parking](place:street), [consciente](conscious), sans déficit.
    - épistaxis modérée parvis mairie [H 72a](age)
    - conducteur garé centre ville, se sent faible, [cst](conscious)
    - requérant passant : [F 30a](age) étourdie, assise bordure trottoir
    - [H 76a](age) jambes qui lâchent, adossé vitrine, [rue piétonne](address), 0 chute
    - malaise fête foraine ado nauséeux, [cst](conscious)
    - [VP](place:street) colique néphrétique, accroupi près horodateur
    - touriste anglophone fièvre vomissements, esplanade
    - vide grenier, exposante hypotendue, allongée, parle
    - sortie école sur trottoir, maman vertiges
    - MALAISE SS PC PARKING EXT [H 66 ANS](age)
    - cycliste à l'arrêt, fringale, pâle, pas tombé, piste cyclable
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - elle a des vertiges sur le boulevard
    - il s'est senti mal à la maison, maintenant il est [dans la rue](place:street)
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - [Une passante](place:street) victime d'un malaise en centre-ville
    - Pris de vertiges [sur le marché](place:street), un retraité a été secouru par les commerçants.
    - Léger malaise d'un porte-drapeau devant le monument aux morts
    - Un pèlerin souffrant a été pris en charge au bord de la départementale.
    - La septuagénaire, incommodée, s'était assise sur les marches du parvis.
    - Brocante : un exposant diabétique fait un malaise sans gravité
    - Un promeneur pris de coliques sur la digue
    - Carnaval : une spectatrice prise d'un étourdissement sur le parcours
    - Un homme de [70 ans](age) a eu un moment de faiblesse sur la promenade.
    - Des riverains ont assisté une femme nauséeuse assise [sur la chaussée](place:street).
    - Coup de fatigue d'un manifestant sur le cours, les pompiers appelés
    - Un pêcheur à la ligne s'est senti défaillir [sur le quai](place:street), sans tomber à l'eau.
    - Une étudiante en hypoglycémie assistée par des passants
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - oui y a une dame là [sur le trottoir](place:street), elle se sent pas bien, on l'a assise, [elle nous parle](conscious)
    - je promenais mon chien et y a un papy [sur le banc](place:street) qui est tout blanc, il dit que ça tourne
    - heu je suis [dans la rue](place:street), devant la banque, j'ai des sueurs, je crois que je vais tomber
    - on est [au marché](place:street), ma mère a tourné de l'œil deux secondes, là elle est revenue, elle a chaud
    - un monsieur attend le tram [chaussée de Mons](address), il vomit, il dit qu'il a pas bu, il a mal à l'estomac
    - monsieur dehors, à côté feu rouge, lui malade, lui assis, il dit diabète
    - ma copine elle est pliée en deux [sur le parking](place:street), elle a mal au ventre, elle peut plus avancer
    - je suis facteur, y a une mamie appuyée contre un mur dans la ruelle, elle a plus de jambes, elle cause bien
    - on est [au parc](place:street), mon fils est brûlant d'un coup et il vient de vomir, [il marche plus](on_ground)
    - il a fait une crise [sur la place](place:street), c'est terminé, il est assis, il nous dit son prénom
    - je me suis garée au bord de la route, [j'ai des vertiges](caller_is_victim), j'ose plus conduire
    - bah c'est un sans-abri sous les arcades, il tousse, il a de la fièvre, il veut bien aller à l'hôpital
    - bonjour, je suis commerçante, devant ma boutique [sur le trottoir](place:street) un monsieur s'est accroupi, il dit qu'il voit flou, qu'il a pas mangé
    - on fait la queue dehors et la dame devant moi a flanché, je l'ai retenue, elle a les yeux ouverts, elle s'excuse
    - je suis sur le pont, à pied, j'ai une crampe au ventre horrible, je peux plus faire un pas
    - mon papi il est assis par terre près des jeux du parc, il dit qu'il est fatigué et que ça tourne
    - y a un jeune [sur le quai](place:street) du canal qui grelotte, il a l'air d'avoir une sacrée fièvre, il [me répond](conscious)
    - heu place de l'église, une personne âgée a un coup de pompe, elle voudrait pas vous déranger
    - je sais pas où je suis exactement, une avenue avec des platanes, ma femme a des nausées et tient plus debout
    - sur le sentier du bord du lac une promeneuse est pas bien, elle a ni chuté ni rien, elle est pâle
    - il est tombé dans les pommes dix secondes au passage clouté, là il [est réveillé](conscious), il a pas de bobo
- intent: C02.05.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: asr}
  examples: |
    - [mon collègue](place:work) a fait un mal aise [au bureau](place:work) il est réveiller
    - [à l'usine](place:work) [un ouvrier](place:work) a très mal au rein il est pas blesser
    - sur le chant tier un gars se sent faible
    - je suis au travaille j'ai des palpitation et la nausée
    - dans l'entre peau [un salarié](place:work) a de la fièvre il tremble
    - [à mon boulot](place:work) [une collègue](place:work) fait de la spasme au fili
- intent: C02.05.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - [Mon collègue](place:work) se sent mal [au bureau](place:work).
    - Une ouvrière a des vertiges [à l'usine](place:work).
    - Notre apprenti vomit dans l'atelier.
    - La secrétaire a fait un malaise [à son poste](place:work).
    - J'ai une migraine terrible [au travail](place:work).
    - Un maçon a mal au ventre [sur le chantier](place:work).
    - Mon patron a eu un étourdissement [en réunion](place:work).
    - malaise sur le [lieu de travail](place:work)
    - salarié souffrant en entreprise
    - malaise d'[un employé](place:work) à l'entrepôt
    - hypoglycémie [au boulot](place:work)
    - Un de nos agents a de la fièvre au dépôt.
    - Une caissière se sent faible pendant son service.
    - Le contremaître a des coliques [à l'usine](place:work).
    - Notre stagiaire est livide dans les bureaux.
    - malaise [sur un chantier](place:work)
    - vertiges au poste de travail
- intent: C02.05.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - malaise LT [F 42a](age) [open space](place:work), [cste](conscious)
    - SST : cariste vertiges + nausées, pas de chute
    - salarié 58a TA 20/11 infirmerie usine, céphalées
    - MALAISE TRAVAIL OPERATRICE PALE SUEURS PARLE
    - chantier, intérimaire dlr rénale, pas d'AT
    - employée hypo en réserve, jus donné, va mieux
    - cuisinier vomissements [à son poste](place:work), 39°
    - agent d'entretien palpitations pdt service, [0 DT](chest_pain:no)
    - Salariée de [29 ans](age), lipothymie [en réunion](place:work), récupération complète.
    - mécano crise d'ulcère [à l'atelier](place:work), plié en 2
    - centre d'appels, téléconseillère tétanie
    - abattoir, ouvrier 45a frissons vertiges à la chaîne
    - infirmière [du travail](place:work) : salarié gly 0,6, cst
    - ouvrier agricole dlr abdo pdt travail, pas de trauma
    - siège social 5e, cadre épuisé, lipothymie
    - LT malaise magasinier, assis salle de pause
- intent: C02.05.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: pairs}
  examples: |
    - elle a des vertiges [à son travail](place:work)
- intent: C02.05.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - [Un salarié](place:work) de la conserverie a été victime d'un malaise [à son poste](place:work).
    - Prise de nausées, l'employée a dû quitter la chaîne de montage.
    - Malaise d'un docker pendant son service
    - Le technicien a signalé des étourdissements à son chef d'atelier.
    - Une préparatrice de commandes souffrante secourue à la plateforme logistique
    - Souffrant de vertiges, un agent de la déchetterie a interrompu son travail.
    - Une couturière s'est trouvée mal [à l'atelier](place:work), sans perdre conscience.
    - [Un employé](place:work) de la scierie, pris de maux de ventre, a été évacué de son poste.
- intent: C02.05.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - oui j'appelle de l'entreprise, j'ai [un collègue](place:work) qui est pas bien, il est blanc comme un linge, [il parle](conscious)
    - je suis [au boulot](place:work), j'ai une barre dans le bas du dos et envie de vomir, je peux plus bosser
    - c'est le chef de chantier, un de mes gars a des vertiges, il s'est pas blessé, on l'a mis dans le bungalow
    - on a une opératrice qui a fait un vagal sur la ligne, elle a repris des couleurs
    - [ma collègue](place:work) [au bureau](place:work) elle a les mains qui se crispent, des fourmis, elle fait de la tétanie
    - heu mon apprenti au fournil il a quarante de fièvre, il grelotte
    - collègue malade, ici entrepôt, lui vomir, lui assis, pas accident
    - je suis secouriste [du travail](place:work), [une salariée](place:work) a un mal de tête et dix-sept de tension, pas de paralysie
    - c'est le poste de garde de l'usine, on a un cariste à l'infirmerie, maux de ventre, c'est pas un accident
    - je suis en plein service en cuisine, mon commis est tout blanc, il a failli tourner de l'œil
    - [ma collègue](place:work) de l'[open space](place:work) a une migraine à vomir, elle peut pas conduire
    - on est [sur un chantier](place:work), le grutier est descendu, il a des frissons et la tête lourde
    - j'appelle du garage où je bosse, le patron a son dos qui s'[est bloqué](stuck) tout seul
- intent: C02.05.01
  metadata: {departure: "9210", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - le sa mu demande un v s a v pour [transport smur](transport:smur)
- intent: C02.05.01
  metadata: {departure: "9210", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [transport SMUR](transport:smur)
    - [transport médicalisé](transport:smur) à la demande du 15
- intent: C02.05.01
  metadata: {departure: "9210", vital: false, signs: [], facts: ["transport:smur"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le SAMU demande un VSAV pour médicaliser.
- intent: C02.05.01
  metadata: {departure: "9210", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - CRRA15 : vecteur VSAV pr [transport SMUR](transport:smur)
- intent: C02.05.01
  metadata: {departure: "9210", vital: false, signs: [], facts: ["transport:smur"], place: unsaid, attack: "no", style: notes}
  examples: |
    - pt conditionné par SMUR, VSAV pr évac médicalisée CHU
    - jonction équipe SAMU, transport vers réa
    - départ sur ordre SAMU 15, VSAV pour équipe médicale déjà sur place
    - transfert médicalisé, UMH sans porteur, VSAV requis
    - SAMU 15 dde transport urgent avec médecin à bord
    - à la dde du CRRA, VSAV en appui SMUR pr acheminement pt
- intent: C02.05.01
  metadata: {departure: "9210", vital: false, signs: [], facts: ["transport:smur"], place: unsaid, attack: "no", style: report}
  examples: |
    - Médicalisé par le SMUR, le malade devait être acheminé dans l'ambulance des pompiers.
- intent: C02.05.01
  metadata: {departure: "9210", vital: false, signs: [], facts: ["transport:smur"], place: unsaid, attack: "no", style: speech}
  examples: |
    - c'est le SAMU, notre équipe est auprès du patient, il nous faut votre VSAV pour le transporter médicalisé
    - le SMUR est parti en véhicule léger, vous pouvez envoyer une cellule pour le transport
- intent: C02.05.01
  metadata: {departure: "A300", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - on est sur l'auto route à six ma femme est malade je suis sur la bande d'arrêt
    - sur l'air de repos de l'[autoroute](place:motorway) un chauffeur a des vertiges
- intent: C02.05.01
  metadata: {departure: "A300", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - Mon passager est malade sur l'[autoroute](place:motorway).
    - Elle a des vertiges au péage.
    - Un routier vomit sur l'aire d'[autoroute](place:motorway).
    - malaise sur [autoroute](place:motorway)
    - malaise conducteur [bande d'arrêt d'urgence](place:motorway)
    - [J'ai très mal](caller_is_victim) aux reins sur l'[A10](place:motorway).
    - [Je me sens mal](caller_is_victim) sur l'[autoroute](place:motorway).
    - enfant fiévreux sur aire d'[autoroute](place:motorway)
- intent: C02.05.01
  metadata: {departure: "A300", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - [A6](place:motorway) PK 212 [BAU](place:motorway) conductrice vertiges, pas d'AVP
    - aire [autoroute](place:motorway) passager car fièvre vomissements
    - péage [A13](place:motorway), [H 61a](age) malaise [cst](conscious)
    - patrouilleur signale routier souffrant abdo, refuge [A31](place:motorway)
    - enf malade ds VL arrêté sur [A9](place:motorway), diarrhée, réactif
    - [A89 sens Lyon](address), conducteur hypo, garé [BAU](place:motorway), [cst](conscious)
    - borne d'appel [autoroute](place:motorway) : passagère dlr abdo
    - station aire [A11](place:motorway), PA fébrile ds camping car
- intent: C02.05.01
  metadata: {departure: "A300", vital: false, signs: [], place: motorway, attack: "no", style: pairs}
  examples: |
    - elle a des vertiges sur l'[autoroute](place:motorway)
- intent: C02.05.01
  metadata: {departure: "A300", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - [A75](place:motorway) : souffrant, un automobiliste s'arrête sur la [bande d'arrêt d'urgence](place:motorway)
    - Une passagère d'autocar a été prise de malaise sur une aire de l'[A20](place:motorway).
- intent: C02.05.01
  metadata: {departure: "A300", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - je suis sur la [bande d'arrêt d'urgence](place:motorway) de l'[A7](place:motorway), ma femme a des coliques terribles, on a pas eu d'accident
    - on est sur une aire d'[autoroute](place:motorway), mon père est pas bien, il a des vertiges, il [me répond](conscious)
    - je suis routier, je me suis mis au refuge sur l'[autoroute](place:motorway), [j'ai de la fièvre](caller_is_victim), je vois trouble tellement je suis crevé
    - sur l'E411 là, l'[autoroute](place:motorway), mon gamin arrête pas de vomir, je suis rangé sur le côté
    - on vient de passer le péage sur l'[A8](place:motorway), ma mère a un malaise, elle est [consciente](conscious), on s'est mis derrière la glissière
    - je conduis un car, je suis sur l'aire de l'[autoroute](place:motorway), une gamine a très mal au ventre
- intent: C02.05.01
  metadata: {departure: "A300", vital: true, signs: [cardiac_arrest], place: motorway, attack: "no", style: notes}
  examples: |
    - [BAU](place:motorway) [A71](place:motorway) passager en [ACR](cardiac_arrest), conductrice masse
    - aire [A10 H 66a](address) ne [respire plus](breathing:no)
- intent: C02.05.01
  metadata: {departure: "A300", vital: true, signs: [cardiac_arrest], place: motorway, attack: "no", style: speech}
  examples: |
    - je suis arrêtée sur l'[autoroute](place:motorway), mon mari à côté il [respire plus](breathing:no), je fais quoi
- intent: C02.05.01
  metadata: {departure: "A300", vital: true, signs: [chest_pain], place: motorway, attack: "no", style: notes}
  examples: |
    - chauffeur PL [DT](chest_pain), arrêté [BAU](place:motorway) [A1](place:motorway)
- intent: C02.05.01
  metadata: {departure: "A300", vital: true, signs: [chest_pain], place: motorway, attack: "no", style: report}
  examples: |
    - Un routier fait un [infarctus](chest_pain) sur l'[autoroute](place:motorway) et parvient à se garer
- intent: C02.05.01
  metadata: {departure: "A300", vital: true, signs: [chest_pain], place: motorway, attack: "no", style: speech}
  examples: |
    - je me suis arrêté sur l'[autoroute](place:motorway) parce que j'ai une [douleur violente dans la poitrine](chest_pain)
- intent: C02.05.01
  metadata: {departure: "A300", vital: true, signs: [stroke], place: motorway, attack: "no", style: notes}
  examples: |
    - aire [A5](place:motorway), conducteur [aphasique](stroke), bras D [inerte](conscious:no)
- intent: C02.05.01
  metadata: {departure: "A300", vital: true, signs: [unconscious], place: motorway, attack: "no", style: notes}
  examples: |
    - passagère inco ds VL, [BAU](place:motorway) [A62](place:motorway), [respire](breathing)
- intent: C02.05.01
  metadata: {departure: "A300", vital: true, signs: [unconscious], place: motorway, attack: "no", style: speech}
  examples: |
    - je suis garé sur la bande d'urgence de l'[autoroute](place:motorway), ma passagère a [perdu connaissance](conscious:no)
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - bonjour mon fils a de la fièvre trente neuf huit et il tous beaucoup
    - j'ai une colique frénétique j'en ai déjà eu ça fait très mal au rein
    - elle a la gastro entérite elle vomi depuis ce matin
    - euh [j'ai mal](caller_is_victim) au vendre en bas à droite c'est peut être la pindicite
    - ma mer a des vertige quand elle se lève [elle parle](conscious) normalement
    - il fait une hippo glycémie il est [conscient](conscious) je lui donne du sucre
    - j'ai la si attique je peux plus marcher
    - mon mari a fait un mal aise vagale ça va mieux
    - ma tante sion est à dix neuf j'ai [pas mal à la poitrine](chest_pain:no)
    - la petite a une eau tite [elle pleure](conscious) elle se tient l'oreille
    - oui alors il [respire bien](normal_breathing,breathing) il a juste la diarrhée et des crampe
    - j'ai une mi graine depuis deux jours je supporte pas la lumière
    - c'est pour une infection urinaire j'ai des frisson
    - il a un pace maker mais là c'est son genou qui a gonflé
    - je suis pas bien j'ai envie de vomir et j'ai chaud j'ai froid
    - [bébé](infant) a des bouton partout il mange bien
    - j'ai une crise de foi j'ai rendu de la bile
    - elle a peut être une flé bite le mollet est dur
    - ça fait cinq jours que je suis pas allé à la sel j'ai le ventre gonflé
    - [j'ai mal](caller_is_victim) à la gorge je toux et je mouche
    - oui allo j'ai des mots de tête et de la fièvre depuis hier soir
    - mon fils a une an gine il arrive pas à manger
    - elle a des nos et et le ventre qui gargouille
    - c'est mon dia bête j'ai trois grammes cinq
    - j'ai le dos bloquer je peux plus me pencher
    - il a des calcul reno il a très mal
    - ma femme a une six tite ça la brûle
    - euh le [bébé](infant) il a trente huit cinq il tête bien
    - j'ai un zona sa me brûle sur le côté
    - il est [conscient](conscious) il [respire](breathing) il a mal au foie
    - j'ai des et mort oïdes ça fait très mal
    - elle a de l'art rose elle peut plus plier le genou
    - je suis sous chimie haut et j'ai de la température
    - non [pas de douleur dans la poitrine](chest_pain:no) c'est l'estomac j'ai vomi
    - il a eu un avc y a longtemps la il a juste une bronchite
    - j'ai la tête qui tourne tourne et des bourdonnement
    - ma petite a la varie selle elle a de la fièvre
    - il [saigne](bleeding) du né un petit peu
    - j'ai une rage dedans j'ai pas dormi
    - elle est fatigué fatigué elle a maigri elle mange pas
    - j'ai de l'urtiquaire ça gratte je [respire bien](normal_breathing,breathing)
    - mon père fait pas pipi depuis hier il a la prostate
    - alors voila [j'ai mal](caller_is_victim) au bide de puis trois jour
    - ma fille a la rouge ole je crois elle a des plaque
    - il a une pneu monie il est sous antibio la fièvre baisse pas
    - j'ai des cour batures partout et le nez qui coule
    - elle est en hyper glycémie elle boit tout le temps
    - mon mari a une crise de goût au pied
    - j'ai un torti colis je peux pas tourner la tête
    - il a des ganglion et il est tout chaud
    - oui [elle parle](conscious) oui elle [respire](breathing) c'est la hanche qui fait mal
    - j'ai de la tachy cardie mais pas de douleur
    - c'est pour un [bébé](infant) qui régurgite et qui pleur
    - j'ai une air nie qui est sortie
    - la [plaie](bleeding) de l'opération est rouge y a du pu
    - je me sent pas bien je suis barbouiller
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon neveu a une forte fièvre.
    - Elle tousse sans arrêt depuis lundi.
    - Je me sens barbouillé.
    - Il a rendu tout son déjeuner.
    - J'ai la tête qui tourne.
    - Mon oncle est souffrant.
    - Tu es brûlant de fièvre.
    - Elle a attrapé la grippe.
    - Mes reins me font souffrir.
    - Il a une rage de dents.
    - J'ai des élancements dans l'oreille.
    - Notre fille est couverte de boutons.
    - Elle a la nausée.
    - Je ne suis pas dans mon assiette.
    - Il est patraque depuis hier.
    - J'ai la courante.
    - Son ventre la fait beaucoup souffrir.
    - Ma gorge est en feu.
    - Il me faudrait un docteur.
    - Faites venir un médecin, elle est malade.
    - Mon frère est tombé malade.
    - Elle a des frissons et des courbatures.
    - J'ai une migraine épouvantable.
    - Ses chevilles ont enflé.
    - Il a le teint tout jaune.
    - Ça me brûle quand j'urine.
    - Je suis constipée depuis huit jours.
    - Le [bébé](infant) refuse le biberon.
    - Le petit a la varicelle.
    - Elle [saigne un peu](severe_bleeding:no,bleeding) du nez.
    - Mon dos est complètement bloqué.
    - Il fait une crise de goutte.
    - Je me sens très faible.
    - Elle a failli s'évanouir.
    - [Il se plaint](conscious) de l'estomac.
    - Ma tension est trop haute.
    - Son taux de sucre a grimpé.
    - J'ai des palpitations.
    - Ça me démange partout.
    - Elle a les yeux collés et rouges.
    - Il a pris froid et il mouche.
    - Vous avez mauvaise mine, vous êtes fiévreux.
    - [J'ai mal](caller_is_victim) au cœur, je vais vomir.
    - Mamie n'a plus d'appétit.
    - Il a le hoquet depuis deux jours.
    - Mes oreilles bourdonnent.
    - Elle a des règles très douloureuses.
    - Je souffre de crampes aux mollets.
    - Il a eu un étourdissement.
    - Sa cicatrice suppure.
    - J'ai chopé une gastro.
    - Elle est mal fichue.
    - Mon mari ne va pas bien.
    - Ma femme a fait un malaise.
    - Il nous faut une ambulance, il est malade.
    - J'ai du mal à avaler ma salive, une angine.
    - Le gamin a bobo au bidon.
    - Il a des aigreurs d'estomac.
    - Je grelotte de fièvre.
    - Elle a un torticolis.
    - Son genou est chaud et gonflé.
    - J'ai perdu ma voix et je tousse.
    - Il dégobille depuis ce midi.
    - Mon père a des calculs.
    - Elle a une grosseur douloureuse au cou.
    - Je n'arrive plus à faire pipi.
    - Leur [nourrisson](infant) pleure sans cesse.
    - Il a une crise de foie.
    - J'ai un mal de crâne carabiné.
    - Elle se sentait toute chose.
    - colique néphrétique
    - lumbago aigu
    - malaise vagal
    - syndrome grippal
    - douleur abdominale
    - suspicion d'appendicite
    - poussée hypertensive
    - hypoglycémie [consciente](conscious)
    - vertiges rotatoires
    - infection urinaire
    - éruption cutanée
    - altération de l'état général
    - sciatique hyperalgique
    - fièvre du [nourrisson](infant)
    - abcès dentaire
    - rétention d'urine
    - crise de tétanie
    - spasmophilie
    - otite
    - zona douloureux
    - suspicion de phlébite
    - crise hémorroïdaire
    - covid avec fièvre
    - malaise sans gravité
    - personne malade
    - urticaire simple
    - sonde urinaire bouchée
    - crise de paludisme
    - maux de ventre
    - céphalées
    - Je couve quelque chose.
    - Elle a trente-neuf de température.
    - Son front est bouillant.
    - Il a une vilaine toux.
    - J'ai attrapé un gros rhume.
    - Mon aînée a les oreillons.
    - Il aurait la rougeole.
    - Elle souffre de rhumatismes.
    - Mes articulations sont douloureuses.
    - J'ai l'estomac retourné.
    - Il a des haut-le-cœur.
    - Elle a mal digéré.
    - J'ai la chiasse depuis trois jours.
    - Ses intestins le travaillent.
    - Mon épouse a un point de côté persistant.
    - J'ai un tour de reins.
    - Sa nuque est raide et douloureuse.
    - Il a le tournis.
    - Je tiens à peine sur mes jambes.
    - Elle est blanche comme un cachet.
    - Il transpire et se sent drôle.
    - Je me sens fébrile.
    - Ma nièce a une conjonctivite.
    - Il a un panaris qui lance.
    - Un furoncle lui fait très mal.
    - Son eczéma s'est infecté.
    - Elle a des aphtes plein la bouche.
    - Le petit fait ses dents et chauffe.
    - Mon [nouveau](infant)-né a la jaunisse.
    - Elle régurgite toutes ses tétées.
    - Il a [du sang](bleeding) dans les urines.
    - Mes jambes sont lourdes et enflées.
    - Je n'ai pas fermé l'œil, tant [j'ai mal](caller_is_victim).
    - Elle a maigri et ne se lève guère.
    - Il tremble comme une feuille, il est grippé.
    - Mon état a empiré depuis hier.
    - Sa santé se dégrade.
    - Elle ne supporte pas son nouveau médicament.
    - Le vaccin lui a donné de la fièvre.
    - Il a une sinusite.
    - J'ai la crève.
    - Tu as l'air malade.
    - Il était pris de vomissements.
    - Elle avait mal à la tête.
    - Nous avons un malade ici.
    - Quelqu'un se sent mal.
    - Ma hanche me fait un mal de chien.
    - J'ai des fourmis dans les deux pieds.
    - Il a une pneumonie.
    - Son ulcère s'[est réveillé](conscious).
    - Elle a le ventre dur et ballonné.
    - J'ai la bouche pâteuse et très soif.
    - Il a une baisse de tension.
    - Mon pouls est irrégulier.
    - Elle a été malade toute la nuit.
    - Mon pitchoun a la colique.
    - Le minot est tout flagada.
    - Je suis mal en point.
    - Il est un peu désorienté avec sa fièvre.
    - Elle a de l'arythmie, sans douleur.
    - bronchite
    - gastro-entérite
    - angine blanche
    - pyélonéphrite
    - colique hépatique
    - tachycardie bien tolérée
    - érysipèle de jambe
    - douleur lombaire
    - névralgie faciale
    - crise de coliques
    - vomissements répétés
    - hyperthermie de l'enfant
    - occlusion intestinale suspectée
    - déséquilibre du diabète
    - épistaxis simple
    - allergie au pollen
    - douleur post-opératoire
    - malaise avec [reprise de conscience](conscious)
    - fatigue intense
    - problème médical
    - Mon parrain a une pleurésie.
    - Elle a les amygdales enflées.
    - Il a des renvois et des brûlures.
    - Ma vue se trouble quand je me lève.
    - Sa fièvre ne tombe pas.
    - Je crois que j'ai une infection.
    - Il est très enrhumé.
    - Elle souffre le martyre avec ses dents.
    - J'ai les boyaux qui se tordent.
    - Notre cadet a la scarlatine.
    - Il se sent vidé.
    - Elle a mal partout.
    - Mon ventre me fait mal.
    - Il a été pris de tremblements fébriles.
    - J'ai une douleur à l'aine.
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - dlr abdo FID 17a, nausées, 38,2
    - céphalées habituelles migraineuse, photophobie, triptan inefficace
    - SFU + fièvre, [F 28a](age), PNA ?
    - otalgie dte enf [3 ans](age) pleurs +++
    - [H 67a](age) gros mollet rouge chaud, retour avion, 0 dyspnée
    - prurit + plaques après amox, pas d'oedème, [respire bien](normal_breathing,breathing)
    - palpitations [F 35a](age), pas de dlr tho, pas de malaise
    - lipothymie brève, récup complète, [H 24a](age) à jeun
    - GEA bb 11 mois, 5 selles liq, tonique
    - hématurie macro [H 79a](age), bon état gal
    - constipation 6j, ballonné, [gaz](gas) +
    - hyperglycémie 3,4 g, polyurie, [cst](conscious) orienté
    - odynophagie fébrile, ado 15a
    - dlr testiculaire brutale [14 ans](age)
    - retour Côte d'Ivoire, fièvre, frissons, courbatures
    - asthénie +++ amaigrissement, dde avis med
    - colique hépatique probable, dlr HCD post prandiale
    - cruralgie dte, marche possible
    - oeil rouge douloureux, pas de trauma
    - toux grasse 10j [sat 97](saturation) [parle normalement](conscious)
    - séquelles AVC ancien, appelle pr fièvre isolée
    - porteur PM, gonalgie sans chute, cardio RAS
    - drépanocytaire, CVO membres inf, EVA 7
    - poussée de Crohn, dlr + selles glaireuses
    - SAD obstruée, fuites, [H 85a](age)
    - post op J5 cicatrice rouge, écoulement
    - FIEVRE 40 [ENFANT 6 ANS](age) REACTIF PAS DE CONVULSION
    - mal de ventre depui ce matin a vomit 2 foi
    - dysménorrhée invalidante 19a
    - [Nourrisson de deux mois](age,infant) fébrile à 38,4, bien coloré, boit ses biberons.
    - Le patient décrit des brûlures épigastriques anciennes, [sans douleur thoracique](chest_pain:no).
    - Motif : vertiges positionnels. Conscience normale. [Respiration normale](normal_breathing).
    - OMI bilatéraux en augmentation, pas d'orthopnée
    - hernie inguinale douloureuse, non réductible
    - ss AVK, gingivorragies minimes
    - conv fébrile 1 min terminée, enfant éveillé, sourit
    - dialysé, crampes post séance, constantes ok
    - traces [de sang](bleeding) sur papier, hémorroïdes connues
    - [H 34a](age) épigastralgie post AINS, pas d'hématémèse
    - [F 52a](age) NCB dte, paresthésies anciennes, force ok
    - enf 9a dlr péri ombilicale, saute à cloche pied
    - toux quinteuse, coqueluche ds l'entourage, [pas de cyanose](breathing_distress:no)
    - pieds mains bouche 2a, boit peu
    - varicelle surinfectée 38,9
    - ACFA connue, pouls 115, bien toléré
    - bradycardie 48 ss bétabloquant, asympto
    - INR à 6, [aucun saignement](bleeding:no)
    - K+ élevé sur bilan, labo demande avis
    - greffé rénal, T 38,3, [cst](conscious), eupnéique
    - lupus, poussée articulaire
    - mal de gorge + fievre 2jours
    - lombalgie aigue en se penchant, pas de tb sphinctérien
    - acouphènes + vertiges, FAST négatif
    - migraine ophtalmique connue, aura régressive
    - prothèse hanche J12, cuisse chaude
    - abcès marge anale, ne peut s'asseoir
    - métrorragies peu abondantes [F 61a](age) ménopausée
    - mycose, démangeaisons, dde conseil
    - hoquet rebelle 48h
    - sevrage tabac, tremblements, insomnie, nausées
    - ictère nu [H 70a](age)
    - ascite, abdomen tendu, [pas de gêne respi](breathing_distress:no)
    - DLR MOLLET G SANS TRAUMA [F 40 ANS](age) PILULE
    - ado 13a malaise au lever, PC 5 sec, RAS depuis
    - bb 3 sem vomissements en jet, éveillé
    - spasme du sanglot, récup totale, recoloré
    - ATCD EP 2020, ce jour odontalgie
    - ancien ACR récupéré, DAI, appelle pr constipation
    - asthme léger cédé ss ventoline, phrases complètes
    - cs ok, respi ok, [pas de saignement](bleeding:no), dlr abdo 6/10
    - pas de PC, [pas de DT](chest_pain:no), pas de déficit : fatigue + nausées
    - Douleur du flanc droit évoluant depuis six heures chez un homme de [41 ans](age).
    - Diarrhée profuse au retour d'un voyage, patiente vigilante.
    - Tableau de gastro-entérite chez un enfant de [quatre ans](age).
    - Réaction cutanée localisée après injection, sans signe général.
    - dengue ? retour Antilles, arthralgies
    - paraphimosis, dlr ++
    - PICC line rouge, 38,1
    - [F 27a](age) dlr pelv, bHCG neg, apyrétique
    - [H 49a](age) hoquet + reflux, ECG ras hier
    - enf 6a boiterie fébrile, pas de chute
    - hypoTA orthostatique, ttt modifié récemment
    - thrombose hémorroïdaire EVA 8
    - sd méningé absent, céphalée fébrile modérée
    - anémie connue, fatigue, transfusion prévue
    - toux + rhinorrhée bb 9 mois, FR nle
    - dlr épaule chronique réveillée, 0 irradiation
    - orchite ? bourse gonflée 38,5
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - il a vomi, il [respire](breathing)
    - il a de la fièvre, il n'est [pas inconscient](conscious)
    - elle a fait un malaise et elle s'[est réveillée](conscious)
    - [j'ai mal](caller_is_victim) au ventre, pas à la poitrine
    - il a fait un infarctus il y a dix ans, là il a la grippe
    - elle a eu un AVC l'an dernier, aujourd'hui elle a mal au dos
    - il tousse mais n'a [pas de mal à respirer](breathing_distress:no)
    - elle vomit, il n'y a [pas de sang](bleeding:no)
    - le petit a de la fièvre, il ne convulse pas
    - j'ai peur qu'il convulse, il a trente-neuf
    - elle a des plaques, sa gorge ne gonfle pas
    - il a des vertiges, sa bouche n'est pas de travers
    - j'ai cru qu'elle ne respirait plus mais [elle me parle](conscious), elle est juste fiévreuse
    - [j'ai mal](caller_is_victim) au cœur, enfin j'ai la nausée
    - ce mal de dents me tue
    - je suis mort de fatigue avec cette bronchite
    - elle a mal au ventre, elle n'est [pas enceinte](pregnant:no)
    - il a fait un arrêt cardiaque en 2019, ce soir c'est une gastro
    - il est en arrêt maladie et sa fièvre remonte
    - mon nez est bouché, je respire par la bouche
    - elle a failli perdre connaissance
    - il [saigne](bleeding) du nez, quelques gouttes
    - il est seul à avoir vomi après le repas
    - malaise, [ni douleur thoracique](chest_pain:no) ni dyspnée
    - j'ai l'estomac en feu
    - elle est pâle mais [elle répond](conscious)
    - il ne bouge plus tellement il a mal au dos
    - elle ne mange plus, elle [respire bien](normal_breathing,breathing)
    - il ne dort plus à cause de sa toux
    - je n'arrive plus à digérer
    - son cœur va bien, c'est le ventre
    - ça serre dans le ventre
    - j'ai une barre au front
    - son bras gauche le démange
    - il a perdu l'appétit
    - elle a perdu connaissance hier, aujourd'hui elle est juste fatiguée
    - il tremble de fièvre, [il me parle](conscious)
    - son père est mort d'un infarctus, lui a mal à la gorge
    - je croyais à un AVC mais c'est sa migraine habituelle
    - il est épileptique, pas de crise, il vomit
    - allergique aux noix, elle n'en a pas mangé, elle a une gastro
    - il crache des glaires
    - il a une angine
    - elle a une crise d'urticaire
    - [pas inconsciente](conscious), seulement fatiguée et fiévreuse
    - il [respire normalement](normal_breathing,breathing), il a mal à la tête
    - mon [bébé](infant) est rouge et [il pleure](conscious)
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Le patient présentait une toux persistante et une fièvre modérée.
    - Des nausées et des céphalées sont apparues après la première prise du traitement.
    - L'enfant se plaignait de douleurs articulaires depuis plusieurs jours.
    - Une femme de [54 ans](age) a été hospitalisée pour une pancréatite.
    - Il a ressenti une grande fatigue accompagnée de vertiges.
    - Le [nourrisson](infant), enrhumé, s'alimentait moins bien.
    - Un quinquagénaire a consulté pour des calculs rénaux.
    - Son diabète s'était déséquilibré, [sans trouble de la conscience](drowsy:no).
    - L'adolescente a développé une éruption fébrile bénigne.
    - Indisposé, le doyen du village a réclamé un médecin.
    - La patiente a rapporté des douleurs musculaires et des frissons.
    - Des cas de vertiges ont été signalés chez ce malade sous traitement.
    - Le sujet, hypertendu, souffrait de bourdonnements d'oreille.
    - Atteint d'une forte grippe, l'élu a dû être examiné.
    - Elle avait été prise de crampes abdominales dans la nuit.
    - Un garçon de [huit ans](age) présentait des signes d'appendicite.
    - Une infection de la [plaie](bleeding) opératoire a entraîné une poussée de fièvre.
    - L'homme, opéré du cœur autrefois, se plaignait cette fois d'un lumbago.
    - Son malaise n'a duré que quelques instants.
    - La malade se disait épuisée et nauséeuse.
    - Un retraité souffrant d'une crise de sciatique a appelé les secours.
    - Le [bébé](infant) avait de la diarrhée et un peu de température.
    - Une poussée de tension a conduit la sexagénaire à demander un médecin.
    - Le traitement a provoqué des démangeaisons et des troubles digestifs.
    - Fiévreux depuis son retour de voyage, il craignait le paludisme.
    - Une adolescente souffrait d'intenses douleurs au bas-ventre.
    - Le convalescent a fait une rechute sans gravité.
    - Un enfant diabétique a présenté une hypoglycémie vite corrigée.
    - Ses proches décrivent un homme affaibli, mais lucide.
    - Aucune détresse n'a été constatée chez ce patient grippé.
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - oui bonjour je sais pas si je fais le bon numéro, [j'ai très mal](caller_is_victim) en bas à droite du ventre depuis cette nuit
    - c'est pour mon fils, il a [trois ans](age), il a trente-neuf cinq et le Doliprane fait rien
    - j'ai ma tête qui va exploser, c'est ma migraine, comme d'habitude mais j'ai plus de cachets
    - heu ça me lance dans le rein, ça descend devant, je trouve aucune position
    - il est [conscient](conscious) oui oui, il [respire normalement](normal_breathing,breathing), [il se plaint](conscious) juste de l'oreille
    - mon cœur il bat vite depuis le café, j'ai pas mal, j'ai [pas de mal à respirer](breathing_distress:no), mais ça m'inquiète
    - elle est diabétique et l'appareil il marque quatre grammes, elle a soif, sinon elle est comme d'habitude
    - bonsoir, voilà, j'ai une dent qui me rend dingue, la joue a doublé
    - moi pas bien, tête tourne, vomir deux fois, besoin docteur s'il vous plaît
    - ma belle-mère a fait un AVC en deux mille douze, mais là c'est une cystite je pense, ça la brûle
    - il a [saigné](bleeding) du nez, ça s'est arrêté, mais comme il a des anticoagulants je préfère demander
    - alors depuis que j'ai commencé l'antibiotique j'ai des nausées et des petits boutons
    - je vous appelle parce que la petite a vomi trois biberons, elle [est éveillée](conscious), elle gazouille
    - j'ai une douleur qui part de la fesse jusqu'au pied, je suis pas tombé ni rien
    - bah il est tout jaune, les yeux aussi, et ses urines on dirait du thé
    - mon compagnon a [septante-deux ans](age), il sait plus uriner depuis ce matin, il a fort mal
    - je crève de mal au bide, je vous jure, on dirait des coups de couteau
    - c'est une angine je crois, j'ai des ganglions comme des noix et de la température
    - elle a eu un petit malaise, quelques secondes, maintenant [elle me parle](conscious), elle a bu un verre d'eau sucrée
    - je suis asthmatique mais c'est pas l'asthme, je [respire bien](normal_breathing,breathing), j'ai la fièvre et mal dans tous les os
    - mon gamin boite depuis ce matin, il s'est pas cogné, il est chaud
    - ma tension elle est à dix-huit, j'ai repris trois fois, [j'ai un peu mal](caller_is_victim) à la nuque
    - il a fait sa crise d'épilepsie, c'est fini, il est fatigué mais il me reconnaît
    - [je me sens pas bien](caller_is_victim) du tout, je saurais pas vous dire, je suis vaseux, j'ai les jambes en coton
    - allô oui, on m'a enlevé la vésicule mardi et le pansement il coule jaune
    - heu j'ai le nez bouché, je tousse, j'ai fait le test il est positif, je suis sous chimio alors bon
    - ma grand-mère elle boit plus, elle mange plus, elle décline depuis quinze jours
    - vite s'il vous plaît j'ai trop mal aux ovaires, c'est mon endométriose, je suis [pas enceinte](pregnant:no)
    - mon petit frère il a vomi partout et [il pleure](conscious), il a mal à sa tête
    - j'ai le gros orteil en feu, je supporte même pas le drap, c'est la goutte
    - il a [pas mal à la poitrine](chest_pain:no), non, c'est l'épaule, c'est son arthrose qui le réveille
    - j'ai eu un voile noir en me levant, je suis raplapla, j'ai rien mangé depuis hier
    - allô les pompiers, heu, voilà, j'ai comme une boule dans l'aine qui est sortie et ça fait mal
    - il a [pas perdu connaissance](conscious), non, il a juste eu une suée et il a dû s'asseoir
    - bon je vous explique, j'ai [soixante-huit ans](age), j'ai eu un pontage, tout va bien de ce côté, mais j'ai une diarrhée terrible
    - elle a mal où, attendez je lui demande, t'as mal où, elle dit dans le dos, en bas
    - sur dix je dirais sept, c'est sous les côtes à droite, après avoir mangé gras
    - mon loulou a des boutons avec des [petites cloques](small_burn), il se gratte, il est grognon
    - j'ai oublié mon insuline deux jours et j'ai la bouche sèche, je fais que pisser
    - franchement je douille, j'ai l'oreille qui va péter, ça coule un peu
    - ma femme a la tête dans un étau, c'est ses sinus, [elle parle](conscious) normalement
    - c'est normal d'avoir trente-neuf après un vaccin, parce que là il est tout grognon
    - j'ai le cœur au bord des lèvres depuis ce matin, rien ne passe
    - elle est un peu perdue depuis quelques jours, la dernière fois c'était une infection des urines
    - non [pas de sang](bleeding:no), pas de fièvre, mais ça fait six fois qu'il va à la selle
    - je suis sous anticoagulant et j'ai des bleus qui sortent tout seuls
    - ouais c'est mon daron il est pas bien, il a la gerbe, il est tout pâlot, [il parle](conscious) ouais
    - bonjour, moi mal dos, beaucoup, pas accident, depuis matin, pas marcher
    - il est tout moindre depuis hier, il a la grippe je pense, il a rien mangé au dîner
    - j'ai une hernie discale et là ça s'[est réveillé](conscious), même la codéine fait rien
    - mon [bébé](infant) a des selles toutes liquides, il boit sa solution, il a les yeux vifs
    - ma mère a un cancer, elle a eu ses rayons hier et elle a des nausées affreuses
    - j'ai l'œil tout gonflé, ça pleure, ça colle, j'ai rien reçu dedans
    - il a eu un petit étourdissement, je lui ai fait sourire et lever les bras, tout est normal
    - ma montre me dit cent vingt pulsations, je sens rien de spécial à part que je suis fatiguée
    - j'ai mes règles et je me tords, j'ai jamais eu aussi mal, ça [saigne](bleeding) normalement
    - il a mal aux parties depuis une heure, il a [douze ans](age), il a pas pris de coup
    - j'ai pris un coup de froid, ça m'est tombé sur les bronches, je crache jaune
    - elle a fait des convulsions quand elle était [bébé](infant), là non, elle a seulement de la fièvre
    - je voudrais une ambulance pour mon frère, il est malade depuis trois jours, ça s'arrange pas
    - hé bé il est pas vaillant, peuchère, il a rendu tripes et boyaux
    - j'ai du sable dans les reins qu'il m'a dit le docteur, et là ça recommence
    - j'ai mangé un truc qui passe pas, je suis le seul, ça fait trois fois que je vais au renard
    - il a le ventre comme un ballon, il a [pas fait de gaz](gas:no) depuis avant-hier
    - voilà j'ai fait une coloscopie ce matin et j'ai des douleurs, c'est supportable mais bon
    - elle tousse à s'en faire vomir, entre les quintes ça va, elle respire bien
    - je sais pas si c'est une urgence, j'ai le doigt tout rouge qui bat, avec un trait qui remonte
    - mon fils a mal derrière les genoux et de la fièvre, j'ai regardé, y a pas de taches
    - j'ai des bouffées, des suées, je me sens patraque, je prends du Lévothyrox
    - il a la maladie de Parkinson et aujourd'hui il est plus raide, [il parle](conscious) comme d'habitude
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - je suis [chez moi](place:home) bloqué par un lin bago
    - ma femme est couché [dans la chambre](place:home) elle a quarante de fièvre elle [me répond](conscious)
    - mon père à son [domicile](place:home) il mange plus il est très fatiguer
    - euh on est [à la maison](place:home) ma fille a vomit quatre fois
    - mamie est [dans son lit](place:home) elle a mal au jambe elle est pas tomber
    - il a eu la tête qui tourne [dans la salle de bain](place:home) il c'est assis
    - ma voisine est [chez elle](place:home) elle a la grippe elle tient pas de bout
    - je suis [dans mon lit](place:home) j'ai des frissons je suis toute seul
    - il est au toilette [à la maison](place:home) il se vide
    - mon mari [dans la cuisine](place:home) il a eu un petit malaise la [il parle](conscious)
    - on est a l'appart mon copain a très mal au rein
    - papa est au lit il a mal a la tête il a prit un dos liprane
    - je suis a mon [domicile](place:home) j'ai la gastro je tiens plus
    - ma grand mère [dans son salon](place:home) elle a des vertige [elle parle](conscious) bien
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Elle est clouée au lit par la fièvre.
    - Je suis [chez moi](place:home), malade comme un chien.
    - Papa vomit [dans la salle de bains](place:home).
    - Il garde la chambre avec une bronchite.
    - Maman a des vertiges [dans sa cuisine](place:home).
    - Mon fils reste couché, il a mal au ventre.
    - Il se tord de coliques sur le canapé.
    - Je me suis sentie mal sous la douche.
    - Grand-père est alité et ne mange plus.
    - malaise à [domicile](place:home)
    - fièvre [à la maison](place:home)
    - personne souffrante [chez elle](place:home)
    - lombalgie au [domicile](place:home)
    - maladie à [domicile](place:home)
    - Notre [bébé](infant) tousse dans son berceau.
    - Ma voisine est grippée [dans son appartement](place:home).
    - Il traîne sa fièvre sous la couette.
    - Elle vomit dans les WC de l'appartement.
    - Je [suis coincée](stuck) au lit par une sciatique.
    - Tonton est souffrant [dans sa maison](place:home).
    - Ma fille est rentrée malade [à la maison](place:home).
    - Il a eu un vertige dans son garage.
    - Elle s'est allongée au salon, nauséeuse.
    - douleurs abdominales à [domicile](place:home)
    - enfant malade au [domicile](place:home)
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [F 82a](age) AEG dep 3j, anorexie, [dom](place:home)
    - [H 45 ans](age) dlr lombaire G irradiant OGE, agité par la dlr, [chez lui](place:home)
    - enft 4a T° 39,8 dep hier, joue, pas de purpura, [domicile](place:home) parents
    - [dom](place:home), [F 31a](age) vomissements x6 + diarrhée, boit un peu
    - MALAISE A [DOM](place:home) SANS PC [F 77 ANS](age) [CONSCIENTE](conscious)
    - [H 88a](age) globe vésical, pas uriné dep 14h, à son [domicile](place:home)
    - [nourrisson 5 mois](age,infant) rhino, toux, tète bien, pas de tirage, maison
    - dextro 0,58 DID [cst](conscious), resucré par épouse, [dom](place:home)
    - IDEL au [dom](place:home) : [plaie](bleeding) pied diabétique inflammatoire, fébricule
    - [F 69a](age) vertiges au lever du lit, pas de déficit, parole nle
    - lumbago [H 52a](age) bloqué [ds son canapé](place:home), sent ses jambes
    - ATCD IDM 2015 stenté, ce jour gastro, [pas de DT](chest_pain:no), [dom](place:home)
    - [F 91a](age) confusion progressive + urines troubles, vit chez sa fille
    - épistaxis tarie après compression, sous Eliquis, [dom](place:home)
    - chimio J8, 38,6, pas de frissons, reste au lit
    - [H 60a](age) TA 19/10 automesure [chez lui](place:home), asympto
    - Patiente de [74 ans](age), à [domicile](place:home), se plaignant de douleurs de hanche sans traumatisme.
    - Homme de [38 ans](age) alité [chez lui](place:home) pour un état grippal, eupnéique.
    - appel fils, mère grabataire, escarre sacrée surinfectée, pavillon
    - épileptique connu, crise terminée, [bien réveillé](conscious), [ds sa chambre](place:home)
    - BPCO sous O2 à [dom](place:home), crachats verts, pas + essoufflé que d'hab
    - soins pall à [dom](place:home), dlr mal calmées par morphine
    - [H 71a](age), [dom](place:home), frissons + brûlures mictionnelles, ATCD prostate
    - [F 58a](age) [chez elle](place:home), dlr FIG, diverticulite connue, apyrétique
    - bb 8 mois pleurs inhabituels, apyr, consolable, au [domicile](place:home)
    - PA 93a somnole + que d'hab mais [répond bien](conscious), lit médicalisé [dom](place:home)
    - appel épouse : mari nauséeux [ds la chambre](place:home), ttt bisoprolol ramipril
    - [F 44a](age) Ménière, vomit au moindre mvt, alitée
    - [dom](place:home) [H 29a](age) angine, trismus, [ventile normalement](normal_breathing,breathing)
    - malaise post mictionnel nuit, s'est recouché, [cst](conscious), pas de trauma
    - GRIPPE [F 66 ANS](age) [DOMICILE](place:home) PAS DE SIGNE DE GRAVITE
    - aide soignante SSIAD : pte œdématiée, +3 kg, [sat 96](saturation)
    - Parkinson, blocage moteur, [ds son fauteuil](place:home), habituel
    - GPE arrachée, [pas de saignement](bleeding:no), à [dom](place:home)
    - appt 3e, étudiante 21a, fièvre + courbatures, nuque souple
    - maintien à [dom](place:home) difficile, dénutrition, [cste](conscious)
    - fécalome probable, grabataire, maison isolée
    - [H 63a](age) goutte genou, ne peut descendre [de sa chambre](place:home)
    - Enfant de [cinq ans](age) gardé [à la maison](place:home), vomissements depuis midi, sans déshydratation.
    - Femme de [86 ans](age), à son [domicile](place:home), asthénique depuis une semaine, sans plainte thoracique.
    - pompe insuline en panne, gly 2,9, cétones neg, [chez lui](place:home)
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - elle a des vertiges [chez elle](place:home)
    - il s'est senti mal au travail, maintenant il est [à la maison](place:home)
    - il a eu un malaise dans la rue hier, là il est au lit, nauséeux
    - ma mère répond, elle est [dans son lit](place:home) avec de la fièvre
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Prise de violents maux de ventre à son [domicile](place:home), elle a composé le 18.
    - Un octogénaire fiévreux a été examiné [chez lui](place:home) dans la soirée.
    - Souffrant du dos, le retraité ne parvenait plus à quitter son lit.
    - La fillette vomissait depuis la veille dans l'appartement familial.
    - Victime d'un léger malaise dans son pavillon, il est resté [conscient](conscious).
    - Une habitante, affaiblie par la grippe, a demandé de l'aide depuis sa chambre.
    - Alitée depuis trois jours, la villageoise souffrait d'une bronchite.
    - Les secours ont été appelés dans un lotissement pour un homme fiévreux à son [domicile](place:home).
    - C'est [dans sa cuisine](place:home) qu'elle a ressenti les premiers étourdissements.
    - Un locataire pris de vomissements dans son studio
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - oui bonsoir heu c'est pour ma femme, elle est au lit depuis hier, elle garde rien, même l'eau ça ressort
    - bah voilà je me suis baissé [dans ma cuisine](place:home) et mon dos s'[est coincé](stuck), je peux plus me redresser
    - allô, ma maman elle est [dans sa chambre](place:home), elle a mal au ventre, elle m'a dit de téléphoner
    - excusez-moi de déranger, j'ai [nonante ans](age), je suis [chez moi](place:home) et ça tourne, ça tourne dès que je bouge la tête
    - mon cokoteur est malade au kot, il a quarante de fièvre, [il parle](conscious) hein mais il est pas bien
    - madame, mon mari beaucoup malade, ventre mal mal, nous [à la maison](place:home), lui parler oui
    - alors il a été opéré du cœur y a six ans, mais là c'est pas ça, il est aux toilettes toutes les dix minutes
    - je suis l'aide ménagère, je trouve madame fatiguée aujourd'hui, elle a pas touché son repas, [elle répond](conscious) bien
    - c'est mon [bébé](infant), il est [dans son lit](place:home), [il hurle](conscious) depuis deux heures, il replie ses jambes, il est bien rose
    - heu mon père il a eu un coup de mou à table [chez nous](place:home), il est devenu blanc, là ça va mieux il discute
    - je vis seule et j'ai la jambe toute rouge toute chaude, je peux plus aller [de mon lit](place:home) à la cuisine
    - non non il [respire bien](normal_breathing,breathing), il est sur le canapé, c'est juste qu'il a des frissons et il claque des dents
    - j'appelle [de la maison](place:home), ma fille a des plaques partout, ça la gratte, non la figure est pas gonflée
    - le docteur vient plus à [domicile](place:home) et ma mère elle tousse elle tousse, ça fait une semaine qu'elle est couchée
    - ouais je suis dans mon studio, j'ai gerbé toute la nuit, j'ai le bide en vrac
    - mon époux a sa poche de stomie qui ne donne plus et le ventre tendu, on est à l'appartement
    - je sortais du bain, j'ai vu des étoiles, je me suis assise, j'ai [pas perdu connaissance](conscious)
    - papy il est [dans son fauteuil](place:home), il dit qu'il a mal partout, [il me parle](conscious) oui
    - on est au chalet, [chez nous](place:home), ma femme est pas bien, elle a rendu deux fois, je vous laisse mon natel
    - elle prend du Kardégic, du Lasilix et un truc pour la thyroïde, et depuis ce matin elle quitte plus son lit, elle a la diarrhée
    - oui alors c'est pas pour un feu, c'est mon mari, il est [à la maison](place:home) depuis sa sortie de clinique et il refait de la température
    - bonjour monsieur, j'habite [au troisième](floor), porte gauche, j'ai des coliques depuis trois heures du matin, j'en peux plus
    - heu ma compagne est allongée par terre [dans la salle de bain](place:home) parce que ça la soulage, elle a mal au ventre, elle est pas tombée
    - je garde mon petit-fils [chez moi](place:home), il tousse comme un chien qui aboie, mais il joue, il est pas gêné
    - ben c'est-à-dire que depuis dimanche je me traîne du lit au fauteuil, j'ai plus de forces
    - papa il est [dans le lit](place:home), il a chaud et il a vomi dans la bassine, il dit d'appeler le docteur
    - je suis passée voir ma voisine, elle est [dans sa cuisine](place:home), elle a les jambes comme des poteaux et ça suinte
    - mon homme est dans le divan avec une bouillotte, il a attrapé quelque chose, il a mal ses reins
    - on habite la ferme au bout du chemin, ma belle-sœur a une crise de vésicule, elle est verte
    - alors son traitement c'est metformine, Tahor, Coversyl, et là il est [dans sa chambre](place:home), il a des nausées depuis midi
    - ma fille, maison, fièvre trois jours, sirop pas marcher, elle regarder télé
    - j'ai voulu me lever pour aller aux cabinets et toute la chambre s'est mise à tanguer
    - je suis son fils, je viens d'arriver [chez elle](place:home), elle me reconnaît, elle bouge tout, mais elle est brûlante
    - oui elle [est réveillée](conscious), oui elle [respire](breathing), elle est au lit, c'est son zona qui la fait hurler
    - on venait de finir de souper [chez nous](place:home) et il a eu des crampes d'estomac, nous on a rien
    - c'est la baby-sitter, je suis chez les parents, le [bébé](infant) a trente-huit neuf et il chouine
    - il a sa sonde, à [domicile](place:home), et la poche est vide depuis ce matin, il a mal au bas-ventre
    - je suis dans ma caravane, c'est là que je vis, j'ai un abcès sous le bras gros comme un œuf
    - ça va pas fort, j'ai la tremblote, je suis sous trois couvertures [dans mon lit](place:home)
    - SOS Médecins répond pas, mon ado est [dans sa chambre](place:home) avec un mal de gorge pas possible
    - oui bonjour, c'est pour mon beau-père, il loge [chez nous](place:home), il a la jambe qui a enflé et il ose plus la poser
    - je m'excuse hein, à cette heure-ci, mais je suis [dans mon lit](place:home) avec des crampes qui me réveillent toutes les dix minutes
    - alors elle a [quatre-vingt-neuf ans](age), elle vit encore [chez elle](place:home), et depuis deux jours elle fait que dormir, quand je lui parle [elle répond](conscious) bien
    - mon copain est rentré du travail et il s'est couché direct, il a trente-neuf huit, il a mal aux yeux
    - heu on est dans le mobil-home, [à la maison](place:home) quoi, la petite a des boutons dans la bouche, elle bave, elle veut rien
    - c'est ma femme, elle est [dans la chambre](place:home) dans le noir, le moindre bruit lui fait mal, c'est ses migraines
    - je suis le kiné, je suis chez un patient, je lui trouve le pouls un peu lent, [il se plaint](conscious) de rien à part la fatigue
    - ma nounou elle est malade, elle est sur notre canapé, elle a vomi, [elle me parle](conscious)
- intent: C02.05.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: notes}
  examples: |
    - [enceinte](pregnant) 8 mois [inconsciente](conscious:no), [respire](breathing), DLG
- intent: C02.05.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle est [enceinte](pregnant) et [saigne énormément](severe_bleeding,bleeding).
    - [hémorragie](severe_bleeding) de la délivrance
- intent: C02.05.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: notes}
  examples: |
    - 34 SA [hémorragie](severe_bleeding) abondante, placenta praevia
    - HPP, inonde les serviettes
    - HRP ? ventre de bois, [saigne](bleeding) +++
- intent: C02.05.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: report}
  examples: |
    - Une femme [enceinte](pregnant) a été victime d'une grave [hémorragie](severe_bleeding).
- intent: C02.05.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle est à huit mois et le sang lui coule le long des jambes, beaucoup, beaucoup
    - je fais une fausse couche, je remplis une serviette toutes les cinq minutes, avec de gros caillots
- intent: C02.05.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: speech}
  examples: |
    - elle a accouché la semaine dernière et là [dans la salle de bain](place:home) elle perd [du sang](bleeding) à flots
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: asr}
  examples: |
    - ma femme a couche le [bébé arrive](imminent_birth,infant)
    - on voit la tête elle pousse elle pousse
    - le [bébé](infant) et sorti [il pleure](conscious) y a le corps don
    - elle va accoucher la tout de suite elle le sent
    - l'accouchement a commencer le [bébé sort](imminent_birth,infant)
    - elle a envi de pousser ça vient la
    - il est nez à l'instant il cri
    - vite elle a couche y a la tête qui passe
    - le [bébé](infant) et la il est entre ses jambe
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ma femme accouche.
    - Le [bébé arrive](imminent_birth,infant) !
    - Je vois sa tête sortir.
    - Elle est [en train d'accoucher](imminent_birth).
    - J'ai [envie de pousser](imminent_birth).
    - L'enfant va naître d'une minute à l'autre.
    - Elle vient de mettre son [bébé](infant) au monde.
    - Ma fille est sur le point d'accoucher.
    - [accouchement imminent](imminent_birth)
    - [accouchement inopiné](imminent_birth)
    - naissance en cours
    - parturiente en phase d'expulsion
    - Elle va accoucher maintenant.
    - Le [bébé](infant) pointe le bout du nez.
    - La tête est déjà dehors.
    - Il est né, le cordon pend.
    - [J'accouche](imminent_birth) !
    - Ma compagne pousse, le petit vient.
    - Le [nouveau](infant)-né vient de sortir.
    - accouchement extra-hospitalier
    - expulsion imminente
    - Elle enfante à l'instant même.
    - Le [bébé](infant) est en train de naître.
    - Ma voisine [vient d'accoucher](imminent_birth).
    - Le crâne du [bébé](infant) apparaît.
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: notes}
  examples: |
    - [ACCOUCHEMENT EN COURS](imminent_birth) 40 SA
    - multipare, PDE + poussées irrépressibles
    - siège, fesses visibles
    - score de Malinas 9, naissance imminente
    - procidence cordon, travail avancé
    - Femme à terme, contractions continues, sent le [bébé](infant) descendre.
    - G5P4, dilatation complète selon SF
    - périnée bombé, cheveux visibles
    - préma 29 SA en train de naître
    - gémellaire, J1 sorti, J2 en cours
    - acct imminent, CU subintrantes
    - enfant né, cordon circulaire libéré, crie
    - présentation céphalique visible, pousse
    - délivrance non faite, bb né dep 5 min
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: pairs}
  examples: |
    - elle a des contractions, le [bébé arrive](imminent_birth,infant)
    - elle devait accoucher dans un mois et il sort
    - elle a perdu les eaux, elle pousse
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: report}
  examples: |
    - Le [bébé](infant) n'a pas attendu la maternité
    - Les pompiers ont aidé une jeune femme à accoucher.
    - Naissance express : la fillette est arrivée en dix minutes
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: speech}
  examples: |
    - [bébé](infant) vient, [bébé](infant) vient maintenant, ma femme, la tête
    - ça pousse tout seul, je peux pas me retenir, il arrive
    - elle a des contractions non-stop, elle a percé la poche et elle sent que ça appuie en bas
    - le petit est à moitié dehors, qu'est-ce que je fais
    - elle dit qu'elle a envie d'aller à la selle, que ça pousse, les contractions c'est toutes les minutes
    - oh là là y a la tête, y a les épaules, il vient
    - mon deuxième est né en vingt minutes et là je sens qu'il est engagé, il descend
    - elle savait même pas qu'elle était [enceinte](pregnant) et y a un [bébé](infant) qui sort
    - la délivrance c'est pour tout de suite, [elle hurle](conscious) qu'il sort, je vois quelque chose
    - elle s'est accroupie, elle pousse, y a une poche qui dépasse
    - il vient de naître, je l'ai mis sur sa mère dans une serviette, il gigote
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: public_building, attack: "no", style: notes}
  examples: |
    - [accouchement en cours](imminent_birth) hall d'hôtel
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: public_building, attack: "no", style: report}
  examples: |
    - Une voyageuse met au monde des jumeaux [à l'aéroport](place:public_building)
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: public_building, attack: "no", style: speech}
  examples: |
    - une dame accouche dans les toilettes du centre commercial, on voit le crâne
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: home, attack: "no", style: asr}
  examples: |
    - [elle accouche](imminent_birth) [dans le salon](place:home) on a pas le tant de partir
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: home, attack: "no", style: bare}
  examples: |
    - accouchement à [domicile](place:home)
    - [Elle accouche](imminent_birth) [dans notre baignoire](place:home).
    - Le [bébé](infant) naît sur le canapé.
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: home, attack: "no", style: notes}
  examples: |
    - AIE [dom](place:home), tête à la vulve
    - 3e pare CU /2min, pousse, [ds sa chambre](place:home)
    - nné sur le lit, rose, crie, placenta non sorti
    - déni de [grossesse](pregnant), expulsion en [cours WC](address) appart
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: home, attack: "no", style: report}
  examples: |
    - Trop pressée, la petite naît [dans la salle de bains](place:home)
    - Le père a dû jouer les sages-femmes [dans la chambre](place:home) conjugale.
    - Un petit garçon est venu au monde sur le tapis du séjour.
    - [Elle accouche](imminent_birth) seule [dans son appartement](place:home), guidée au téléphone
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: home, attack: "no", style: speech}
  examples: |
    - on aura pas le temps d'aller à la maternité, elle est à quatre pattes [dans le salon](place:home), elle pousse
    - je vois les cheveux, je vois les cheveux, on est [dans la salle de bain](place:home)
    - maman [elle crie](conscious) [dans sa chambre](place:home), elle dit que le [bébé](infant) il sort
    - ça y est elle est née, sur notre lit, y a le cordon, je touche à rien
    - ma voisine accouche [chez elle](place:home) toute seule, c'est son cinquième, ça va très vite
    - je suis seule [chez moi](place:home), par terre dans le couloir, je touche sa tête
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: street, attack: "no", style: bare}
  examples: |
    - Une femme accouche [sur le trottoir](place:street).
    - accouchement [sur un parking](place:street)
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: street, attack: "no", style: report}
  examples: |
    - Elle donne naissance à un garçon au bord de la route
    - Un [bébé](infant) voit le jour [sur le parking](place:street) de la boulangerie
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: street, attack: "no", style: speech}
  examples: |
    - je suis taxi, garé sur le boulevard, ma cliente est en train de faire son [bébé](infant) sur la banquette
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: work, attack: "no", style: speech}
  examples: |
    - [une employée](place:work) est [en train d'accoucher](imminent_birth) dans la salle de repos de l'entreprise
- intent: C02.05.02
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - éclampsie 36 SA convulse
- intent: C02.05.02
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - ma femme [enceinte](pregnant) de huit mois se met à convulser, elle avait de l'albumine
- intent: C02.05.02
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - Une cliente [enceinte](pregnant) a perdu les eaux [en magasin](place:public_building).
    - contractions dans le hall de gare
- intent: C02.05.02
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - gare, F [enceinte](pregnant) 7 mois, CU espacées, assise
- intent: C02.05.02
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - [au supermarché](place:public_building), une future maman a des contractions, pas très rapprochées, elle est assise à l'accueil
- intent: C02.05.02
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - F [enceinte](pregnant) 8 mois CU sur [VP](place:street), calme
    - perte des eaux parking, primi, pas de poussée
- intent: C02.05.02
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une femme [enceinte](pregnant) prise de contractions [sur le marché](place:street) de Noël
- intent: C02.05.02
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - je suis [dans la rue](place:street), [enceinte](pregnant) de huit mois, j'ai eu deux contractions et je me sens pas de rentrer
- intent: C02.05.02
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - salariée [enceinte](pregnant) 6 mois contractions [au bureau](place:work)
- intent: C02.05.02
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - [ma collègue](place:work) a perdu les eaux [au bureau](place:work), elle est tranquille, pas de douleur
- intent: C02.05.02
  metadata: {departure: "A300", vital: true, signs: [imminent_birth], place: motorway, attack: "no", style: notes}
  examples: |
    - accouche ds VL, [BAU](place:motorway) [A4](place:motorway)
    - péage [autoroute](place:motorway), bb en train de naître
- intent: C02.05.02
  metadata: {departure: "A300", vital: true, signs: [imminent_birth], place: motorway, attack: "no", style: report}
  examples: |
    - Carnet rose sur l'[A63](place:motorway) : [elle accouche](imminent_birth) au péage
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je suis en sainte de six mois [j'ai mal](caller_is_victim) au bas ventre
    - elle a des contraction toute les dix minutes c'est le premier
    - j'ai peur de faire une fosse couche [je saigne un peu](caller_is_victim,severe_bleeding:no,bleeding)
    - [enceinte](pregnant) de huit moi le [bébé](infant) bouge moins
    - euh [grossesse](pregnant) de trois mois [je vomis](caller_is_victim) tout
    - je suis a trente neuf semaine j'ai perdu le bouchon mu queue
    - ma copine [enceinte](pregnant) a des contraction pas régulière
    - la poche des os c'est rompu elle a pas mal
    - [enceinte](pregnant) de quatre mois j'ai des petit [saignement](bleeding)
    - ma femme et a terme le travaille commence
    - grosse esse de sept mois elle a mal au dos
    - je sens plus trop le [bébé](infant) je suis en ceinte
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ma femme a ses premières contractions.
    - Elle vient de perdre les eaux.
    - Je suis [enceinte](pregnant) et [j'ai mal](caller_is_victim) au ventre.
    - Je sens moins bouger mon [bébé](infant).
    - Elle craint une fausse couche, légers [saignements](bleeding).
    - Le travail a commencé doucement.
    - J'ai perdu le bouchon muqueux.
    - Ma sœur [enceinte](pregnant) vomit sans arrêt.
    - début de travail
    - rupture de la poche des eaux
    - douleurs de [grossesse](pregnant)
    - menace d'accouchement prématuré
    - fausse couche
    - La future maman a de la fièvre.
    - Ma belle-fille est en début de travail.
    - Sa [grossesse](pregnant) se passe mal.
    - Je suis [enceinte](pregnant) et [j'ai des vertiges](caller_is_victim).
    - La poche s'est fissurée.
    - Elle a dépassé le terme et contracte.
    - Mon ventre durcit, j'en suis au sixième mois.
    - Elle attend un enfant et souffre des reins.
    - Je dois aller à la maternité.
    - femme [enceinte](pregnant) souffrante
    - contractions utérines
    - [saignement léger](severe_bleeding:no,bleeding) du premier trimestre
    - suites de couches douloureuses
    - Elle est en travail depuis une heure.
    - Mes contractions ont débuté.
    - [Enceinte](pregnant), elle a des brûlures d'estomac.
    - Sa [grossesse](pregnant) lui donne des malaises.
    - J'ai des pertes à six mois de [grossesse](pregnant).
    - [grossesse](pregnant) pathologique
    - femme à terme avec contractions
    - hypertension gravidique
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - G1P0 39SA CU /12 min, [pas d'envie de pousser](imminent_birth:no)
    - RPM liquide clair 37 SA, pas de CU
    - métrorragies minimes 9 SA
    - [grossesse](pregnant) 7 mois, HTA, céphalées, acouphènes
    - vomissements gravidiques, 11 SA
    - FCS probable, [saigne](bleeding) comme des règles
    - diminution mvts foetaux 35 sem
    - post partum J6 fièvre, sein rouge
    - MAP 30 SA gémellaire, contractions irrégulières
    - Primigeste à terme, contractions espacées, poche intacte.
    - dlr pelvienne, test [grossesse](pregnant) +, GEU à éliminer
    - fissuration PDE ? 36 SA
    - diab gestationnel, gly élevée, 31 SA
    - [ENCEINTE](pregnant) 5 MOIS DLR LIGAMENTAIRES
    - spotting 7 SA post FIV
    - terme dépassé J3, faux travail
    - prurit palmaire 34 SA, cholestase ?
    - IVG médic J2, dlr, [saignement](bleeding) modéré
    - cerclée, pesanteur pelvienne 26 SA
    - prééclampsie suspectée, TA 15/10, oedèmes
    - liquide teinté, 40 SA, pas de poussée
    - Malinas 2, primi, début de W
    - G2P1 41 SA, CU /7, PDE intacte
    - col modifié 28 SA, tiraillements
    - hyperémèse, cétonurie, T1
    - post césarienne J8 dlr cicatrice
    - [enceinte](pregnant) 6 mois, fièvre 38,7, MAF +
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - elle a mal au ventre, elle est [enceinte](pregnant)
    - elle a des contractions, le [bébé n'arrive pas](imminent_birth:no,infant) encore
    - elle doit accoucher dans un mois et ça tire un peu
    - elle a perdu les eaux, elle ne pousse pas
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - [Enceinte](pregnant) de sept mois, elle ressentait des contractions espacées.
    - La future mère a signalé de légers [saignements](bleeding).
    - Une [grossesse](pregnant) à risque a nécessité un avis médical dans la nuit.
    - Le travail s'était déclenché avec trois semaines d'avance.
    - La parturiente, dont les contractions débutaient, attendait un transport.
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - heu j'attends des jumeaux et mon ventre devient dur souvent, c'est trop tôt
    - ma femme [enceinte](pregnant) sept mois, mal ventre un peu, [bébé](infant) pas sortir non
    - depuis ce matin je le sens pas donner de coups, je suis au huitième mois
    - ma compagne attend famille, elle a les pieds fort gonflés et des mouches devant les yeux
    - je crois que je perds le [bébé](infant), j'en suis à dix semaines, ça [saigne un peu](severe_bleeding:no,bleeding)
    - non elle a [pas envie de pousser](imminent_birth:no), c'est le premier, ça a commencé y a une heure
    - je suis [enceinte](pregnant) et j'ai un liquide qui coule, je sais pas si c'est la poche
    - bonsoir, c'est pour ma fille, elle est à huit mois et demi, elle a mal aux reins par vagues, toutes les vingt minutes
    - j'ai perdu une espèce de glaire avec un peu [de sang](bleeding), j'accouche normalement la semaine prochaine
    - je suis au début de ma [grossesse](pregnant) et j'ai une pointe d'un côté, ça m'inquiète
    - elle est [enceinte](pregnant) jusqu'aux yeux et elle a trente-neuf de fièvre
    - la sage-femme m'a dit d'appeler si ma tension montait, je suis à trente-cinq semaines, j'ai quinze
    - ça a fait ploc et ça a coulé, c'est transparent, le terme c'est dans dix jours
    - j'allaite, j'ai accouché y a trois semaines, j'ai un sein dur et des frissons
    - j'ai fait un test positif y a quinze jours et là j'ai des douleurs comme des règles
    - moi [enceinte](pregnant), neuf mois, eau couler, pas mal encore
    - le [bébé](infant) est en siège, j'ai une césarienne prévue lundi, et je commence à avoir des contractions
    - elle a des nausées de [grossesse](pregnant), elle a perdu quatre kilos, elle garde plus rien
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - 2e pare 38 SA, CU /8 min, à [dom](place:home), conjoint absent
    - [dom](place:home), 24 SA, brûlures urinaires + contractions
    - retour mater J4, tranchées, lochies malodorantes, [chez elle](place:home)
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - La jeune femme a perdu les eaux [chez elle](place:home), au petit matin.
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - oui bonsoir, ma femme est à terme, on est [à la maison](place:home), les contractions c'est tous les quarts d'heure, on a pas de voiture
    - je me suis réveillée le lit trempé, je suis à trente-huit semaines, j'ai pas mal
    - je suis [chez moi](place:home), [enceinte](pregnant) de deux mois, j'ai des petites pertes marron et ça tire
    - j'ai accouché y a dix jours, je suis rentrée [chez moi](place:home) et [j'ai de la fièvre](caller_is_victim), mal à la césarienne
    - je suis [à la maison](place:home), j'en suis à trente-deux semaines, j'ai pris du Spasfon et un bain, ça contracte quand même
    - ma femme a rompu la poche [dans la cuisine](place:home), elle prépare sa valise, on fait quoi
    - c'est ma belle-sœur, elle est couchée [chez elle](place:home), [enceinte](pregnant) de cinq mois, elle a des vertiges
- intent: C02.05.03
  metadata: {departure: "2320", vital: false, signs: [], facts: ["transport:ambulance"], place: unsaid, attack: "no", style: notes}
  examples: |
    - HDT signée, pas d'ambu dispo, VSAV pr CHS
- intent: C02.05.03
  metadata: {departure: "2320", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [carence](transport:ambulance) pr transfert psy, pt calme
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - [dans la gare](place:public_building) un homme parle a des gens imaginaire
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - Un voyageur délire [dans la gare](place:public_building).
    - crise de nerfs à la préfecture
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - usager délirant accueil CAF, prostré
    - crise d'angoisse majeure élève ds hall lycée
    - supermarché, cliente hallucinée parle aux rayons
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - on a un monsieur à la médiathèque qui tient des propos sans queue ni tête et se tape le front
    - une étudiante fait une grosse crise de panique dans le hall de la fac, on arrive pas à la calmer
    - à l'accueil de la mairie un homme exige de voir le président, il dit être agent secret, il est en plein délire
    - une dame [dans l'église](place:public_building) s'est allongée devant l'autel, [elle crie](conscious) qu'elle est la Vierge
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un homme tout nu [dans la rue](place:street) [il parle](conscious) tous seul
    - une femme des lire sur le boulevard [elle crie](conscious) après le diable
    - dehors un monsieur des orienté crie qu'il est le messie
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un homme nu divague [dans la rue](place:street).
    - Une femme hurle seule [sur la place](place:street).
    - trouble du comportement sur la [voie publique](place:street)
    - Un déséquilibré parle aux lampadaires de l'avenue.
    - personne délirante [dans un parc](place:street)
    - Un illuminé prêche pieds nus [sur la chaussée](place:street).
    - Elle erre en délirant sur les quais.
    - crise psychiatrique [dans la rue](place:street)
    - Un fou gesticule au milieu du carrefour.
    - [Une passante](place:street) hallucine [sur le trottoir](place:street).
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - tb comportement [VP](place:street), H pieds nus invective le ciel
    - F errante propos mystiques rond point
    - agité psy s/ boulevard, se déshabille, PN sur place
    - voyage pathologique, JF désorganisée parvis gare
    - H hurle seul s/ pont piéton, pas suicidaire, délire
    - pt psy connu, danse en slip au carrefour
    - [F 50a](age) soliloque, fouille poubelles pieds nus, délirante, [VP](place:street)
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - il délire [dans la rue](place:street), il n'a pas bu
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - En pleine crise de démence, il déambulait dévêtu sur la nationale.
    - Une femme en détresse psychologique prise en charge dans le centre-bourg
    - L'individu, en proie à des hallucinations, haranguait les arbres du square.
    - Un homme au comportement incohérent errait entre les étals du marché.
    - Persuadée d'être poursuivie par des esprits, elle courait dans les rues.
    - Un patient en rupture de soins psychiatriques semait le trouble sur le parvis.
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a une dame en chemise de nuit au milieu de la rue qui engueule des gens invisibles
    - un type sur la [place se dit Jésus](address), il bénit les voitures, il a pas l'air d'avoir bu
    - mon ami fait une crise de parano [sur le trottoir](place:street), il veut plus bouger, il dit que les satellites le visent
    - une jeune femme tourne autour de la fontaine depuis deux heures en récitant des chiffres, elle a l'air ailleurs
    - y a un monsieur dehors en pyjama qui fait la circulation, je crois qu'il est pas bien dans sa tête
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - salarié en décompensation psy [au bureau](place:work), incohérent
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - [un collègue](place:work) a craqué [au bureau](place:work), il est sous sa table, il dit qu'on veut l'éliminer
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - mon fils est skizo frêne il entend des voies
    - je fais une crise dan goisse j'arrive pas à me calmer
    - elle est bi polaire elle dort plus elle des lire
    - il a des allu cination il voit des bêtes
    - j'ai des idée noir j'ai rien pris je veux de l'aide
    - ma femme est en des pression [elle pleure](conscious) tout le temps
    - il faudrait l'hospitaliser en psy qui a tri
    - mon frère est para no il croit qu'on le suit
    - elle fait une crise de nerf [elle hurle](conscious) [elle pleure](conscious)
    - il a arrêter ses neuro leptique il des compense
    - une bouffée des lirante elle dit n'importe quoi
    - je suis des primé j'en peu plus
    - ma soeur entend des voix elle est psy cotique
    - il est en pleine crise maniac il dort pas
    - j'ai des attaque de panique a répétition
    - elle perd la tête elle voit des gens dans les mur
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon frère entend des voix.
    - Elle fait une crise d'angoisse.
    - Il a perdu la raison.
    - Je suis très déprimé.
    - Elle délire complètement.
    - Il se croit espionné par tout le monde.
    - J'ai des idées noires.
    - Ma mère fait une crise de nerfs.
    - Il a des hallucinations.
    - Mon fils est devenu fou.
    - Elle sombre dans la dépression.
    - Je fais une attaque de panique.
    - Il faut le faire interner.
    - Ma cousine a pété les plombs.
    - bouffée délirante
    - décompensation psychiatrique
    - accès maniaque
    - hospitalisation sans consentement
    - crise d'anxiété
    - agitation psychotique
    - Il déraille depuis l'arrêt de ses neuroleptiques.
    - Il n'a plus toute sa tête, il divague.
    - Elle est en pleine paranoïa.
    - Mon cousin fait une rechute de schizophrénie.
    - Je suis à bout de nerfs.
    - Elle voit des choses qui n'existent pas.
    - Il tient des propos insensés.
    - L'angoisse me submerge.
    - Elle est hystérique, inconsolable.
    - Il broie du noir depuis des semaines.
    - Je perds les pédales.
    - Elle a besoin d'un psychiatre.
    - Il reste prostré et muet.
    - crise de démence
    - détresse psychologique
    - délire de persécution
    - idées suicidaires sans geste
    - hospitalisation à la demande d'un tiers
    - troubles psychiques
    - Il a sombré dans la folie.
    - Ma nièce fait une dépression nerveuse.
    - Je me sens persécuté.
    - Elle se prend pour une sainte.
    - Il débloque depuis trois jours.
    - Des voix me parlent sans cesse.
    - Son délire a repris.
    - crise psychotique
    - syndrome anxieux aigu
    - urgence psychiatrique
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - att panique [F 26a](age), connue, [pas de DT](chest_pain:no)
    - bipolaire phase maniaque, insomnie 4j, logorrhée
    - dde SPDT par la soeur
    - mélancolie, mutique, ne s'alimente plus
    - PROPOS DELIRANTS [H 33 ANS](age) SUIVI CMP
    - angoisse massive, pleurs, [0 IMV](overdose:no)
    - parano, se dit sur écoute, pas d'arme
    - Patient psychotique en recrudescence hallucinatoire, sans agressivité.
    - stress post trauma, reviviscences, dde psy
    - EDM sévère, ruminations, aboulie
    - borderline, crise émotionnelle, pas de scarif
    - héboïdophrène, injection retard manquée
    - état mixte, irritabilité, achats compulsifs
    - TOC envahissants, épuisement
    - 1er épisode psychotique 19a, bizarreries
    - psy : se dit ensorcelée, ne dort plus
    - SPI péril imminent, certif en cours
    - dépersonnalisation, angoisse de mort, somatique RAS
    - deuil récent, effondrement, pleurs incoercibles
    - TCA, refus alimentaire, opposition
    - CRISE DE NERFS [F 40 ANS](age) APRES RUPTURE
    - psychose puerpérale ? propos étranges, bb en sécurité
    - catatonie, ATCD schizo, yeux ouverts, suit du regard
    - anxiété généralisée, appels répétés, pleure
    - érotomanie, délire, famille dde avis psy
    - agitation psychomotrice, connu secteur, sans violence
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - c'est de l'angoisse, elle n'a [pas mal à la poitrine](chest_pain:no)
    - il est déprimé, il n'a pas pris de cachets
    - elle a fait une tentative il y a cinq ans, là elle est juste très anxieuse
    - elle a une crise de panique
    - il a perdu la tête
    - il entend des voix, il n'est pas violent
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Sa famille a demandé son internement en raison de troubles mentaux.
    - Le jeune homme traversait un épisode dépressif sévère.
    - Souffrant de troubles bipolaires, il avait interrompu ses soins.
    - Une hospitalisation psychiatrique a été demandée pour la quadragénaire.
    - L'étudiant était en proie à de violentes crises d'angoisse.
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il est schizophrène, il prend plus son traitement, il est pas méchant mais il part en vrille
    - j'ai le moral à zéro, je pense à la mort des fois, j'ai rien fait, je voudrais parler à un psy
    - mon frère pas bien dans la tête, parle seul, rigole seul, pas dormir
    - heu les voix sont revenues, elles m'insultent, je voudrais retourner à la clinique
    - elle a disjoncté, elle rit [elle pleure](conscious), elle a dépensé dix mille euros en deux jours
    - faudrait une mise en observation pour mon neveu, il perd la boule, il se croit suivi
    - je suis en burn-out, je craque, je tremble, j'arrive plus à m'arrêter de sangloter
    - il yoyote complet, il dit que la télé lui envoie des messages
    - je sais pas à qui parler, ça va pas dans ma tête, ça tourne en boucle, je vais pas me faire de mal
    - elle sort de l'hôpital psy et elle recommence, elle dit qu'elle est la reine d'Angleterre
    - mon fils est complètement à l'ouest, il croit qu'on est des sosies, pas ses vrais parents
    - c'est une crise d'angoisse, j'en fais souvent, j'ai plus de Xanax
    - il est maniaco-dépressif, là il est au fond du trou, il dit plus un mot
    - ma tante travaille du chapeau, ça s'aggrave, elle accuse tout le monde de l'envoûter
    - le psychiatre a fait le certificat, mais elle refuse de partir
    - j'ai l'impression de devenir dingue, je me reconnais plus dans la glace
    - il est siphonné, pardon, mais il raconte qu'on lui a mis une puce dans le crâne
    - mon ado fait une phobie, il est en panique totale, il se balance d'avant en arrière
    - j'ai un cafard terrible, je suis suivie, mon psy est en vacances
    - elle fait une décompensation, je suis son éducatrice, elle est très persécutée
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - schizo rupture ttt, hallu auditives, [dom](place:home), calme
    - IDS sans scénario, pas de passage à l'acte, chez ses parents
    - incurie, Diogène, délire, refuse soins à [dom](place:home)
    - ado crise clastique [ds sa chambre](place:home), suivi pédopsy
    - PA démente agitée la nuit au [domicile](place:home), crie
    - syndrome délirant, calfeutre son logement, calme
    - autiste adulte agitation au [dom](place:home), pas de coups
    - hallu visuelles PA, voit des enfants [ds son salon](place:home)
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un trentenaire en crise psychotique à son [domicile](place:home)
    - Recluse [dans son appartement](place:home), elle tenait des propos délirants.
    - Le quinquagénaire, dépressif, vivait cloîtré [dans sa maison](place:home).
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - mon fils s'[est enfermé](stuck) [dans sa chambre](place:home), il dit qu'il y a des caméras dans les ampoules
    - bah ma femme elle sort plus du lit, [elle pleure](conscious), elle se lave plus, c'est sa dépression qui revient
    - je suis [chez moi](place:home) et j'angoisse, j'angoisse, j'ai la boule, j'ai peur de devenir folle
    - maman [elle parle](conscious) à des gens qui sont pas là dans la cuisine, ça me fait peur
    - mon mari a Alzheimer, ce soir il est très agité, il vide les armoires, il me prend pour une voleuse
    - ma sœur tourne en rond dans l'appart depuis trois nuits, elle se prend pour une envoyée de Dieu
    - mon mari démonte toutes les prises [de la maison](place:home), il cherche des micros, il a pas dormi depuis jeudi
    - ma fille hurle [dans sa chambre](place:home), elle se roule par terre, elle est suivie par un pédopsychiatre, elle s'est pas fait mal
    - je sors plus de [chez moi](place:home) depuis un mois, j'ai peur de tout, là je panique
    - mon voisin de palier parle tout seul [dans son appartement](place:home), il dit que les martiens arrivent, il est gentil mais il va pas bien
    - mon père a tout barricadé [chez lui](place:home), il dit que les voisins envoient des rayons, il est pas armé
    - elle est assise [dans la baignoire](place:home) vide depuis ce matin, elle fixe le mur, elle chantonne, elle est suivie au CMP
    - mon coloc au kot fait des discours toute la nuit, il dit qu'il a percé le secret de l'univers
    - ma mère est en pleine crise [à la maison](place:home), elle déchire ses habits, elle dit que le démon est dedans
- intent: C02.06.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - à la quantine dix enfants malade après le poisson
    - au mariage dans la salle tout le monde vomi après le buffet
- intent: C02.06.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - La cantine a rendu vingt élèves malades.
    - intoxication alimentaire collective [au restaurant](place:public_building)
    - Les convives du banquet vomissent tous.
    - TIAC en colonie de vacances
    - salmonellose groupée au réfectoire
    - toxi-infection alimentaire [dans une école](place:public_building)
    - Plusieurs clients vomissent au self.
- intent: C02.06.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - susp TIAC mariage, 25 invités nauséeux, salle communale
    - centre aéré 12 enf vomissent après pique-nique
    - resto, tablée de 6, flush + diarrhée après thon
    - INTOX ALIMENTAIRE INTERNAT 9 CAS
    - crèche 7 enf diarrhée même purée
    - séminaire hôtel, 14 participants vomissent post buffet
    - cas groupés GEA après méchoui, foyer rural
    - TIAC lycée hôtelier 11 cas, aucun grave
- intent: C02.06.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Trente écoliers [intoxiqués](injured) après un déjeuner à la cantine
    - Le repas des aînés tourne mal : douze convives pris de vomissements
    - Une toxi-infection alimentaire a touché les pensionnaires du centre de vacances.
    - Buffet avarié au gala : des dizaines de malades
    - Soupçon de salmonelle après un banquet : [quarante personnes incommodées](victims,injured)
    - Des scouts pris de diarrhées après le dîner au gîte
    - Des huîtres contaminées rendent malades les clients d'une guinguette
    - L'ARS enquête après des vomissements en série [au restaurant](place:public_building) universitaire
- intent: C02.06.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - je suis la directrice, une quinzaine d'élèves ont mal au ventre et vomissent depuis le repas de midi
    - c'est un baptême [à la salle des fêtes](place:public_building), les invités tombent malades les uns après les autres, la mayonnaise a dû tourner
    - au camping, au snack, ceux qui ont pris la paella sont tous aux toilettes, une dizaine
    - je gère une auberge de jeunesse, tout un groupe est malade depuis les lasagnes
    - ici la maison de quartier, après le couscous on a neuf personnes avec des coliques
- intent: C02.06.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - 8 salariés tb digestifs après plateaux repas entreprise
- intent: C02.06.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - à la boîte on a fait un pot ce midi, et y a sept collègues qui vomissent, ceux qui ont pris les verrines
- intent: C02.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on a tous manger des huitre et on vomi tous les quatre
    - un toxication alimentaire toute la famille a la diarrhée
    - on est trois a vomir a pré le fast food
- intent: C02.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Nous avons tous vomi après les huîtres.
    - Toute la famille a une intoxication alimentaire.
    - Le poulet nous a rendus malades tous les quatre.
    - Ils ont la diarrhée depuis le même repas.
    - Mes deux fils vomissent leur steak haché.
    - Ce poisson nous a tous [intoxiqués](injured).
    - Mes invités ont tous la colique.
    - On est trois malades depuis le kebab.
    - intoxication alimentaire familiale
    - Les moules ont rendu toute la tablée malade.
    - Nous sommes [plusieurs intoxiqués](several_victims,injured) par ce gâteau.
- intent: C02.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - ils sont six à avoir vomi après le repas
- intent: C02.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ma femme et moi on a pris le même tartare et on est malades comme des bêtes tous les deux
    - depuis le barbecue tout le monde a la courante, les cousins aussi
- intent: C02.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - 4 pers même foyer vomissements 3h après tiramisu
    - couple diarrhée + crampes après moules, [dom](place:home)
    - famille, conserve maison, 3 malades, csts
    - 3 colocs malades après poulet mal cuit, appart
- intent: C02.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une famille malade après une omelette aux champignons dégustée [à la maison](place:home)
- intent: C02.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - on a fait une raclette [à la maison](place:home) et on est cinq à se vider, je pense que c'est la charcuterie
    - mes enfants et moi on vomit tous depuis les sushis, on est [chez nous](place:home)
    - tout le monde malade maison, manger riz hier, quatre personnes diarrhée
    - on est quatre [à la maison](place:home) à faire la queue aux toilettes depuis les œufs d'hier soir
    - mes parents ont mangé le même pâté [chez eux](place:home) et ils vomissent tous les deux
- intent: C02.07.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: notes}
  examples: |
    - hyperthermie 41° canicule, inco, peau sèche
- intent: C02.07.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: speech}
  examples: |
    - c'est une étuve [dans sa chambre](place:home) avec la canicule, elle est bouillante, [elle répond plus](silent)
- intent: C02.07.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - hyperthermie maligne d'effort
    - Un [bébé](infant) amorphe cuit dans une voiture au soleil.
- intent: C02.07.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: street, attack: "no", style: notes}
  examples: |
    - coureur coup de chaleur, 41°, convulse [sur la route](place:street)
- intent: C02.07.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - salle de concert surchauffée, 2 malaises chaleur, csts
- intent: C02.07.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Des élèves [incommodés](injured) par la chaleur dans une classe à 38 degrés
- intent: C02.07.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une dame a pris trop de soleil [sur la place](place:street) elle est rouge
- intent: C02.07.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - insolation [sur la plage](place:street)
    - Un festivalier est accablé par le soleil.
- intent: C02.07.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - malaise chaleur file d'attente extérieure, [F 60a](age)
    - spectateur défilé, insolation, mis à l'ombre
    - [H 75a](age) banc plein soleil, épuisement thermique, répond
- intent: C02.07.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Canicule : plusieurs festivaliers victimes d'insolation
    - Un cyclotouriste déshydraté par la fournaise secouru [sur la place](place:street) du village
    - La chaleur écrasante a provoqué des malaises dans le cortège.
- intent: C02.07.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - avec ce cagnard y a une dame qui a pris un coup de chaud sur l'esplanade, on l'arrose
    - on est à la plage, mon copain s'est endormi en plein soleil, il est écarlate, il a des frissons
    - le petit a attendu deux heures en plein soleil [dans la rue](place:street), il est cramoisi, il [a mal à la](injured) tête
    - à la braderie, dehors, ça cogne, un monsieur est assommé par la chaleur, [il parle](conscious), il a plus de salive
- intent: C02.07.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: asr}
  examples: |
    - [sur le chantier](place:work) [un ouvrier](place:work) a pris un coup de show en plein soleil
- intent: C02.07.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - couvreur coup de chaleur sur chantier, crampes, [cst](conscious)
    - vendangeur épuisé plein soleil, nausées
- intent: C02.07.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Un saisonnier victime d'un coup de chaleur dans les serres
- intent: C02.07.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - on pose de l'enrobé par quarante degrés, j'ai [un ouvrier](place:work) qui a des crampes et qui tient plus
    - il fait quarante-cinq dans la blanchisserie, [une employée](place:work) a un coup de chaleur, elle est [consciente](conscious)
- intent: C02.07.01
  metadata: {departure: "A300", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - on est dans le bouchon sur l'[autoroute](place:motorway) sans clim, ma mère supporte plus la chaleur, elle est toute rouge
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il a fait une un solation il [a mal au](injured) crâne
    - ma mère a un cou de chaleur avec la canne icule
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle a attrapé une insolation.
    - Il a pris un coup de chaleur.
    - Ma grand-mère supporte mal la canicule.
    - Je suis déshydraté par cette chaleur.
    - Le petit a trop pris le soleil.
    - coup de chaud
    - épuisement dû à la chaleur
    - Le soleil lui a tapé sur la tête.
    - La chaleur l'a épuisée.
    - Il souffre de la canicule.
    - déshydratation par forte chaleur
    - J'ai fait une insolation.
    - malaise dû à la canicule
    - Elle a eu trop chaud et se déshydrate.
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - il est brûlant après une journée au soleil
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je crois que j'ai chopé une insolation, j'ai le crâne qui tape et la nausée
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - il fait trop chaud [chez elle](place:home) elle est des hydratée
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - PA 90a canicule, logement 35°, bouche sèche, [cste](conscious)
    - insolation enf 8a, rentré [à la maison](place:home), céphalées
    - déshydratation chaleur, ss les toits, parle
    - bb grognon, couches sèches, appart surchauffé, canicule
    - plan canicule : [H 86a](age) pli cutané, T 38,4, répond, [dom](place:home)
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Accablée par les fortes températures, une nonagénaire s'était déshydratée [chez elle](place:home).
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - il fait une fournaise [chez mon père](place:home), il est tout rouge, tout mou, il a presque rien bu, [il me parle](conscious)
    - ma fille a joué au soleil sans chapeau, on est rentrés, elle [a mal à la](injured) tête et elle vomit
- intent: C02.07.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - H trouvé ds neige, glacé, [aréactif](conscious:no), [respire](breathing) lentement
- intent: C02.07.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: report}
  examples: |
    - Un marginal retrouvé [inconscient](conscious:no), en hypothermie sévère, [sur un banc](place:street)
- intent: C02.07.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - un sans-abri sous le porche est couvert de givre, il se réveille pas, il [respire](breathing) tout doucement
- intent: C02.07.02
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - employé resté 1h en chambre froide, frissons, [cst](conscious)
- intent: C02.07.02
  metadata: {departure: "2470", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un s d f dehors en hippo thermie il tremble
    - un sans abris a très froid [dans la rue](place:street) il a les mains geler
    - une femme dort dehors par moins cinq elle grelote
- intent: C02.07.02
  metadata: {departure: "2470", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un sans-abri grelotte dans la neige.
    - SDF en hypothermie [dans la rue](place:street)
    - Un clochard gèle sous le pont.
- intent: C02.07.02
  metadata: {departure: "2470", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - SDF hypotherme ss tente, -6°, répond
    - migrant trempé frigorifié [VP](place:street), frissons ++
    - 115 signale F ds duvet mouillé, onglée, lèvres tremblantes
    - nuit dehors par gel, gelures pieds, [VP](place:street)
    - plan grand froid, [H 50a](age) engelures mains, trottoir
- intent: C02.07.02
  metadata: {departure: "2470", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Grand froid : un homme sans domicile secouru en hypothermie
    - Transie, elle avait passé la nuit dehors par moins huit degrés.
    - Un routard aux pieds gelés secouru [devant la gare](place:street)
- intent: C02.07.02
  metadata: {departure: "2470", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un monsieur qui dort dehors sur un carton, il gèle à pierre fendre, il tremble, il sent plus ses pieds
    - j'ai trouvé une jeune sous l'[abribus](place:street), trempée par la drache, glacée, elle claque des dents
    - il neige et y a un papy en chemise [sur un banc](place:street), il est bleu de froid, il [me répond](conscious)
    - il fait une cramine et un gars dort dans l'entrée du parking, dehors, il est tout engourdi
- intent: C02.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il a des en gelure il est frigorifier
- intent: C02.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il est en hypothermie.
    - Mes orteils sont gelés.
    - Elle est transie de froid.
    - engelures aux doigts
    - gelures des mains
    - Mon grand-père est frigorifié.
    - Ses doigts sont blancs de froid.
    - Elle est glacée jusqu'aux os.
    - hypothermie légère
    - Le gel lui a [brûlé](fire) les oreilles.
    - Je suis gelé, je ne me réchauffe pas.
    - exposition prolongée au froid
- intent: C02.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - il tremble de froid, [il me parle](conscious)
- intent: C02.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il est resté des heures dans le froid, il arrive pas à se réchauffer, ses orteils sont tout blancs
- intent: C02.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - logement sans chauffage, PA T° 34,5, [consciente](conscious)
- intent: C02.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Privé de chauffage, un retraité souffrait du froid dans sa ferme.
- intent: C02.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - la chaudière est en panne depuis une semaine, il fait six degrés chez ma tante, elle est gelée, toute ralentie
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [relevage](on_ground) de personne
    - Je n'[arrive pas à me relever](on_ground).
    - aide au [relevage](on_ground)
    - demande de [relevage](on_ground)
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle est tombée, il faut juste la relever.
    - personne âgée à relever
    - Il faudrait relever mon grand-père, [il n'a rien](injured:no).
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: asr}
  examples: |
    - ma femme est tomber du lit [elle a rien](injured:no) je peux pas la relevé
    - je suis parterre [chez moi](place:home) pas blesser faut m'aider a me lever
    - c'est pour un relève age à [domicile](place:home)
    - mon mari a glisser du fauteuil il a pas mal il est trop lourd
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [relevage](on_ground) à [domicile](place:home)
    - Il [est au sol](on_ground) [chez lui](place:home), [indemne](injured:no).
    - Elle ne [peut plus se relever](on_ground) de sa moquette.
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: bare}
  examples: |
    - Mémé a glissé du lit, sans mal.
    - Aidez-moi à remettre mon mari au lit.
    - Papi est assis par terre au salon, [indemne](injured:no).
    - chute à [domicile](place:home) [sans blessure](injured:no)
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [relevage](on_ground) simple [F 91a](age), salon, 0 dlr
    - 3e [relevage](on_ground) de la semaine, même abonné, [indemne](injured:no)
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: notes}
  examples: |
    - PA au sol pied du lit, pas de TC, conjoint trop âgé
    - SEP, glissé au transfert, [non blessé](injured:no), [dom](place:home)
    - AIDE A LA RELEVE [H 84 ANS](age) COULOIR
    - téléassist : chute [sans blessure](injured:no), cuisine, code clé connu
    - coincée assise ds baignoire après glissade, [indemne](injured:no)
    - obèse tombé du canapé, IDE seule ne peut relever
    - a roulé hors du lit, mobilise 4 membres, ss anticoag non
    - [F 79a](age) à genoux ds cuisine, ne peut se redresser, 0 lésion
    - tétra, glissé du verticalisateur, [pas blessé](injured:no), [dom](place:home)
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - elle [est par terre](on_ground) [chez elle](place:home), pas de malaise, [pas de blessure](injured:no)
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: report}
  examples: |
    - Les pompiers ont relevé une centenaire [indemne](injured:no) [dans sa chambre](place:home).
    - Tombé sans se blesser, il ne pouvait se remettre debout [dans sa cuisine](place:home).
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Simple [relevage](on_ground) pour un habitant qui avait glissé [de son canapé](place:home).
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: speech}
  examples: |
    - c'est pas grave hein, mon mari a glissé [de son fauteuil](place:home), [il a rien](injured:no), mais moi j'ai pas la force
    - je suis sur ma descente de lit depuis une heure, [j'ai mal](caller_is_victim) nulle part, j'arrive juste pas à me remettre sur mes jambes
    - bobonne est tombée sur son derrière dans le living, elle sait plus se relever, elle rigole
    - mon père par terre salon, pas mal, pas sang, lourd, moi pas pouvoir lever
    - faudrait un coup de main pour ramasser ma mère, elle s'est affaissée à côté des toilettes, rien de cassé
    - j'ai voulu ramasser mes lunettes et me voilà assise sur le carrelage [de ma cuisine](place:home), pas moyen de remonter
    - il a chu à côté du lit, il a point de mal, faut juste le recoucher
    - ma femme s'est laissée glisser le long du mur [de la chambre](place:home), elle a aucune douleur, je demande juste qu'on la remette debout
    - c'est encore pour monsieur, il est tombé de sa chaise percée, [il a rien](injured:no) du tout
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je suis l'auxiliaire de vie, monsieur [est au sol](on_ground) [dans sa chambre](place:home), [pas blessé](injured:no), j'ai pas de lève-personne
- intent: C07.05.00
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle fait un [coma](conscious:no) et tilique elle répond plus
- intent: C07.05.00
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: bare}
  examples: |
    - [coma](conscious:no) éthylique
    - Il a tant bu qu'il ne réagit plus.
    - Elle est ivre morte, [impossible à réveiller](conscious:no).
- intent: C07.05.00
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - [coma](conscious:no) OH [VP](place:street) 18a, vodka, PLS
- intent: C07.05.00
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: report}
  examples: |
    - Une lycéenne en [coma](conscious:no) éthylique [sur la place](place:street) des fêtes
- intent: C07.05.00
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - il a sifflé une bouteille de whisky [dans le parc](place:street), on [arrive plus à le réveiller](conscious:no), il [respire](breathing)
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - Un client ivre est affalé [dans le bar](place:public_building).
    - alcoolisation aiguë [en discothèque](place:public_building)
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - OH massif hall de gare, assis, vomit, [cst](conscious)
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - je tiens un café, j'ai un client fin saoul qui [arrive plus à se lever](on_ground) de la banquette, il vomit, il cause encore
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un monsieur sous allongé [sur le trottoir](place:street) il a trop bu [il parle](conscious)
    - un jeune alcool isé par terre [dans la rue](place:street) il vomi [il répond](conscious)
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un homme ivre est couché [sur le trottoir](place:street).
    - Elle est trop soûle pour se relever du caniveau.
    - personne alcoolisée au sol [dans la rue](place:street)
    - Un gars bourré vomit [sur la place](place:street).
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - OH +++ assis caniveau, vomit, [cst](conscious)
    - mineure alcoolisée parc, ne tient pas debout, parle
    - éthylisme aigu sortie discothèque, au sol, répond
    - binge drinking 16a, vomissements, berges, réveillé
    - H imbibé allongé dvt PMU, ouvre les yeux, [pas de plaie](bleeding:no)
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Fêtes locales : un adolescent fortement alcoolisé ramassé [sur la chaussée](place:street)
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - ma pote est déchirée, elle est assise devant la boîte, elle vomit, [elle parle](conscious) mais elle peut pas marcher
    - un monsieur cuve dans le massif du rond-point, il a pris une sacrée biture, il râle quand on le secoue
    - on a un étudiant qui a trop guindaillé, couché sur le pavé, [il répond](conscious) un peu
    - mon cousin a trop picolé à la fête du village, il est vautré [sur la place](place:street), il bredouille
    - une fille complètement pétée est assise au bord de la route, elle a perdu ses chaussures, elle vomit
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un homme ivre cri [dans la rue](place:street) il titube
    - y a un mec bourrer qui chante [sur le parking](place:street)
    - un individu en état des briété sur la [voie publique](place:street)
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un ivrogne braille [dans la rue](place:street).
    - ivresse publique et manifeste
    - Des fêtards soûls titubent sur l'avenue.
    - Un pochard chante sous nos fenêtres.
    - Un soûlard traîne [sur la place](place:street).
    - Il est ivre sur la [voie publique](place:street).
    - Un homme beurré zigzague dans l'impasse.
    - individu en état d'ébriété [dans la rue](place:street)
    - Ils sont soûls comme des cochons [dans la rue](place:street).
    - Une femme ivre déambule dehors.
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - IPM [H 40a](age) vocifère s/ place, marche seul
    - indiv aviné importune passants, [pas de blessure](injured:no)
    - EBRIETE [VP](place:street) DEBOUT POUR POLICE
    - 3 jeunes alcoolisés braillent [abribus](place:street), ts debout
    - haleine OH, démarche ébrieuse, rue, refuse aide
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - il chante [dans la rue](place:street), il a trop bu
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Ivre sur la [voie publique](place:street), il finit en cellule de dégrisement
    - Passablement éméchée, une quadragénaire apostrophait les passants.
    - Pris de boisson, il vociférait devant les terrasses.
    - Avec trois grammes dans le sang, il titubait au milieu du bourg.
    - Un noctambule aviné a été signalé sur les boulevards.
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un poivrot qui gueule devant chez moi [dans la rue](place:street), [il a rien](injured:no), il est juste rond comme une queue de pelle
    - deux mecs torchés zigzaguent [sur le trottoir](place:street) avec leur bouteille
    - un gars complètement plein fait du chahut sur la grand-place, il tient debout
    - y a une bonne femme pompette qui insulte les réverbères dans l'avenue, elle a sa bouteille de rosé
    - un type a pris une caisse, il pisse contre les voitures [dans la rue](place:street), il est [pas blessé](injured:no)
    - un gars rond comme un boulon refait le monde tout seul [sur le trottoir](place:street), il fait du bruit c'est tout
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - ma voisine répond pas ses volet son fermé depuis deux jours
    - j'ai pas de nouvelle de mon père il ouvre pas la porte
    - je sonne chez ma tente personne répond la clé est dedans
    - la boite au lettre est pleine on le voit plus sortir
    - euh ma patiente ouvre pas j'entend la télé
    - son téléphone sonne [dans la maison](place:home) mais il des croche pas
    - mon grand père répond plus au téléphone ni à la porte
    - sans nouvelle de la dame d'à côté depuis une semaine j'ai frapper
    - personne ouvre chez mon ami sa voiture et la
    - les volet sont pas ouvert elle répond pas c'est pas normal
    - ma mère répond pas aux appelle depuis ce matin elle vit seul
    - je toc [chez le voisin](place:home) rien du tout sa fait quatre jours
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Ma voisine ne répond plus à sa porte.
    - Personne n'ouvre [chez mon père](place:home).
    - Ses volets sont fermés depuis trois jours.
    - Sa boîte aux lettres déborde, aucune nouvelle.
    - personne ne répondant pas aux appels
    - personne sans réponse
    - Mamie ne décroche plus depuis hier.
    - Je sonne [chez lui](place:home) en vain.
    - Le locataire ne donne plus de nouvelles.
    - porte close, occupant muet
    - On n'a pas vu le vieux voisin depuis dimanche.
    - Elle reste injoignable [dans sa maison](place:home).
    - Mon oncle ne vient pas ouvrir.
    - Je frappe, personne ne répond [chez elle](place:home).
    - Son téléphone sonne dans le vide [chez lui](place:home).
    - La vieille dame n'a pas relevé ses stores.
    - Rien ne bouge [chez le voisin](place:home) depuis jeudi.
    - absence de réponse aux appels
    - inquiétude pour une personne isolée injoignable
    - Grand-mère ne répond pas à l'interphone.
    - Sa porte reste close malgré mes appels.
    - Mon parrain ne répond plus [chez lui](place:home).
    - Aucun bruit [chez elle](place:home) depuis lundi.
    - voisine sans nouvelles, volets fermés
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - PNRPAA [F 87a](age), pavillon, volets clos
    - portage repas : plateau d'hier non pris, n'ouvre pas
    - téléalarme déclenchée, contre-appel sans réponse, [plain pied](floor)
    - ss nouvelles père dep 48h, VL devant maison
    - PERS NE REPONDANT PAS AUX APPELS [RDC](floor)
    - dialysé absent séance, injoignable, taxi dvt porte
    - TV allumée jour et nuit, voisin ne répond pas, 1er
    - facteur signale courrier accumulé, PA isolée
    - aux de vie bloquée dehors, clé à l'intérieur, aucun bruit
    - Homme de [79 ans](age) vivant seul, ne répond ni au téléphone ni à la sonnette.
    - PSR maison, lumière allumée dep 2 nuits
    - nièce sans contact dep 4j, tante 90a, maison fermée
    - médecin en visite, patient ne vient pas ouvrir
    - employeur : salarié absent 3j, [domicile](place:home) muet
    - médaillon activé, pas de phonie, abonnée seule
    - voisinage inquiet, poubelles non sorties, pas de réponse
    - ouverture de porte pr pers ne répondant pas, RDC
    - tél coupé, sonnette sans réponse, diabétique seul
    - journaux entassés dvt porte, retraitée invisible dep lundi
    - bailleur : locataire silencieux, chat miaule, 1er ét
    - pharmacien livreur : pas de réponse, pte fragile, villa
    - inquiétude famille, aucun contact 72h, vit seul, porte fermée
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - ma mère ne répond pas, je suis devant sa porte
    - il n'ouvre pas, il habite au [rez-de-chaussée](floor)
    - j'ai peur qu'il soit mort, il n'ouvre pas
    - elle ne répond plus depuis hier, sa porte est fermée
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Sans nouvelles de leur voisin, ils alertent les pompiers
    - L'octogénaire ne répondait plus aux appels de sa fille depuis deux jours.
    - Intrigué par des volets restés clos, le maire a prévenu les secours.
    - L'aide-soignante s'est heurtée à une porte verrouillée et au silence de l'occupante.
    - Une habitante ne donnait plus signe de vie derrière sa porte fermée.
    - Le courrier s'entassait et le retraité n'ouvrait plus à personne.
    - Inquiète de son silence, sa famille a demandé qu'on force la porte.
    - Une nonagénaire ne répond plus, les secours dépêchés à son [domicile](place:home)
    - Personne ne l'avait aperçue depuis Noël et sa sonnette restait sans écho.
    - Le boulanger ambulant s'étonne de ne pas voir sa cliente ouvrir et donne l'alerte
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - bonjour, je m'inquiète pour ma voisine, d'habitude je l'entends, là rien depuis samedi, j'ai toqué
    - j'appelle ma mère tous les soirs, et là ça sonne dans le vide depuis hier, j'habite à six cents kilomètres
    - je suis l'infirmier, je viens pour l'insuline, il ouvre pas, c'est jamais arrivé
    - heu le pain est resté accroché à la poignée deux jours, le monsieur vit seul
    - mon frère décroche pas son GSM, sa voiture est dans l'allée, les rideaux sont tirés
    - madame à côté, vieille, pas ouvrir porte, trois jours pas vue
    - mamie devait me garder mais elle ouvre pas, j'entends sa radio
    - je tambourine depuis vingt minutes chez mon oncle, le chien pleure derrière, lui rien
    - on avait rendez-vous [chez elle](place:home), c'est fermé de l'intérieur, elle se manifeste pas
    - c'est le CCAS, un de nos inscrits ne répond à aucun appel, l'agent a sonné à sa maison sans succès
    - ses stores sont baissés depuis mardi et son natel est éteint, ça lui ressemble pas
    - alors c'est peut-être rien, mais le monsieur d'en face allume toujours sa cuisine le soir, et ça fait trois soirs que non, il répond pas
    - je livre les repas, la dame vient toujours à la porte, aujourd'hui personne, et celui d'hier est encore là
    - ma fille vit seule, elle lit plus mes messages depuis avant-hier, je suis devant chez elle, ça ouvre pas
    - mon père est cardiaque, il devait m'appeler à midi, je tombe sur le répondeur, la voisine a sonné pour rien
    - c'est la téléassistance, on a eu un appui sur le bouton et l'abonné ne nous répond pas
    - j'ai regardé par le carreau, je vois personne, j'ai crié son nom, pas de réponse, c'est fermé à clé
    - il a raté la belote deux fois, ça arrive jamais, et [chez lui](place:home) ça répond pas
    - l'eau coule chez ma tante, je l'entends du jardin, mais elle vient pas ouvrir
    - je suis sa curatrice, il rate jamais le jour de l'argent, je suis allée à son [domicile](place:home), porte close
    - sa lampe est allumée en plein jour, les poules sont pas rentrées, et elle répond pas
    - mon ex devait prendre les enfants, il répond pas, [chez lui](place:home) j'entends son réveil sonner
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - ma mère [au sixième](floor) et tage ne répond plus à l'inter phone
    - le voisin [du quatrième](floor) ouvre pas depuis trois jour
    - [au septième](floor) mon oncle répond pas la porte et blindé
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Ma tante n'ouvre pas, [au sixième](floor) étage.
    - personne sans réponse [au cinquième](floor)
    - Le voisin [du huitième](floor) ne répond plus.
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], facts: ["above_8m"], place: home, attack: "no", style: notes}
  examples: |
    - PSR 7e ét, porte blindée, EPA nécessaire
    - locataire R+5 pas vue dep 1 sem, gardien sans double
    - mère cardiaque n'ouvre pas, 4ème, fenêtre entrouverte
    - PNRPA 6e sur cour, volets baissés
    - ami injoignable studio 8e ét, musique en boucle
    - R+4 fils sur palier, père ne répond pas
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - ne répond pas aux appels, tour [11e étage](floor)
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - il n'ouvre pas, il habite [au dixième](floor)
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - La grande échelle déployée pour une locataire [du cinquième](floor) qui ne répondait pas
    - [Au huitième](floor) étage, un résident demeurait injoignable depuis une semaine.
    - Les secours sont passés par une fenêtre [du sixième](floor), l'occupant ne répondant pas.
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je suis la concierge, le monsieur [du septième](floor) a pas pris son courrier, je sonne, silence
    - ma sœur habite [au cinquième](floor), elle répond ni aux messages ni à la porte, faudrait passer par le balcon
    - mon père est au dernier étage, [au neuvième](floor), pas de signe depuis deux jours, j'ai pas les clés
    - on est sur le palier [du dixième](floor), notre amie est dedans c'est sûr, elle répond pas depuis hier
    - le petit vieux [du quatrième](floor), on l'entend plus marcher, j'ai sonné dix fois
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai trouver un cadavre il est attacher
    - y a des ossement humain enterré
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - On a découvert un cadavre ligoté.
    - mort suspecte
    - J'ai trouvé un [squelette](certain_death) humain.
    - corps calciné découvert
    - Un macchabée est roulé dans un tapis.
    - Un cadavre est caché dans le congélateur.
    - découverte d'un corps mutilé
    - décès d'origine suspecte
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - cadavre mains attachées, putréfié, gendarmerie avisée
    - DCD avec ecchymoses cou, obstacle médico légal
    - restes humains ds valise
    - découverte corps bâché, mort ancienne, suspect
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un corps démembré retrouvé dans des sacs, une autopsie ordonnée
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - on faisait des travaux et on est tombés sur des os, un crâne avec un trou, c'est humain
    - y a [un mort](victims), depuis longtemps, il a un sac sur la tête et les pieds ficelés
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une femme retrouvée morte dans des circonstances troubles à son [domicile](place:home)
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ma [voisine est morte](said_dead), raide, sa porte est défoncée et elle a des marques sur le visage, c'est pas naturel
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - corps sans vie rigide terrain vague, traces de traînage
    - cadavre non identifié ds coffre VL, parking
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Macabre découverte : un corps dissimulé dans un bois
    - Des promeneurs sont tombés sur un cadavre portant des traces de coups.
    - Un crâne humain mis au jour dans un terrain vague, le parquet saisi
    - Le corps d'un inconnu, à demi enterré, a été découvert par un chasseur.
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - je cherchais des champignons et y a un corps sous des branchages, tout décomposé, on l'a caché
    - dans le fossé y a un mort, emballé dans du plastique avec du scotch
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ma [mère est décédée](said_dead) de son cancer.
    - constat de décès
    - mort naturelle
    - Il est mort de vieillesse ce matin.
    - Mon vieux père vient de s'éteindre, comme prévu.
    - personne décédée, corps rigide
    - Elle a succombé à sa longue maladie.
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - EHPAD résident décédé, fin de vie, pas de réa, constat
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - mon père est des cédé [dans son lit](place:home) il est [froid et raide](certain_death)
    - [elle est morte](said_dead) cette nuit [à la maison](place:home) elle était en fin de vit
    - mamie est morte dans son sommeil elle est déjà raid
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Mon grand-[père est mort](said_dead) dans son sommeil.
    - Je l'ai trouvée [froide et raide](certain_death) au lit.
    - décès à [domicile](place:home)
    - Elle s'est éteinte [chez elle](place:home) cette nuit.
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - DCD [dom](place:home), rigidité + lividités, 92a
    - décès attendu HAD, famille dde certificat
    - corps en [décomposition](certain_death) [ds son fauteuil](place:home), pas d'effraction, cardiaque connu
    - [H 85a](age) [froid raide](certain_death) au lit, vu hier soir
    - DCD certain, [raideur cadavérique](certain_death), K en phase terminale, [dom](place:home)
    - découverte PA décédée [chez elle](place:home), [putréfaction](certain_death), porte verrouillée, rien de suspect
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - il a fini par être retrouvé mort [chez lui](place:home), déjà raide
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un septuagénaire retrouvé mort [chez lui](place:home), la piste naturelle privilégiée
    - Le décès, survenu [dans son lit](place:home), remontait à plusieurs jours.
    - La dépouille momifiée d'une retraitée découverte dans son logement, sans trace suspecte
    - Un homme âgé a été découvert sans vie [dans son fauteuil](place:home), mort de cause naturelle.
    - Drame de la solitude : un retraité décédé depuis un mois dans son studio
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je viens d'arriver chez maman, [elle est morte](said_dead), elle est toute froide, toute raide, ça doit dater d'hier
    - papa nous a quittés tout à l'heure [dans son lit](place:home), il était en soins palliatifs, on sait pas qui prévenir
    - on a ouvert avec le double, le [locataire est décédé](said_dead) depuis des jours, y a des mouches, il était très malade
    - ma femme a rendu son dernier soupir [à la maison](place:home), c'était prévu, elle voulait pas de réanimation
    - je lui ai monté son café, il est parti dans la nuit, il est glacé, tout dur, il avait [nonante-six ans](age)
    - je suis l'infirmière, ma patiente en fin de vie est décédée [chez elle](place:home), il me faut un médecin pour le certificat
