# Model-written and model-labelled. nlu/README.md explains the labels.
version: "3.1"
nlu:
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP faible cinétique 1 BL
    - F 34a AVP choc AR, cervicalgies, sortie seule
    - H 52 ans ceinturé, collision à 30 km/h, dermabrasions airbag
    - avp 2 UR conscients, ville
    - H 23a, AVP, ceinturé, sorti seul, lombalgie, constantes ok
    - Patiente de 45 ans, choc arrière à l'arrêt, raideur cervicale isolée.
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Accident au carrefour, finalement il y a un blessé léger.
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - On s'est fait rentrer dedans au cédez-le-passage, la ceinture m'a fait un bleu, j'aimerais être vue
    - C'est un accident de rien du tout mais le monsieur a une entaille au front
    - Après le choc j'ai un peu la tête qui tourne, on roulait à vingt à l'heure, je suis sur le trottoir
- intent: C01.01.00
  metadata: {departure: "1280", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP NOVI, 12 victimes mini, RN
    - collision, une quinzaine de blessés, demande plan rouge
- intent: C01.01.00
  metadata: {departure: "1280", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a eu une collision énorme au carrefour, je compte douze, treize blessés, y en a assis partout
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - oui y a un accident la au carrefour je sais pas combien ils sont
    - ils se sont rentré de dans devant la boulangerie
    - bonjour c'est pour un axe ident de la route rue victor hugo
    - y a eu une colision au feu rouge en ville
    - allô ça vient de cartonner sur l'avenue venez
    - oui euh bonjour alors y a eu un un accident devant chez moi sur la rue
    - on m'est rentrer dedans au stop
    - ça a taper au rond-point de la mairie j'ai pas vu qui
    - un accident de la circulation bout le var gambetta
    - ils se sont en boutis au feu
    - je viens d'avoir un accident je conduisais je sais plus
    - euh un accident euh sur la route devant le stade oui
    - ça c'est percuté au croisement des écoles
    - y a eu un cache entre deux véhicules ils se sont tapés
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Il y a eu un accident au carrefour.
    - accident de la route
    - accident de circulation
    - Ils se sont rentrés dedans au stop.
    - collision en centre-ville
    - Ça a cartonné au rond-point.
    - choc latéral sur le boulevard
    - Nous avons eu un accident en roulant.
    - Un chauffard nous a emboutis.
    - accident corporel sur la voie publique
    - Elle a grillé le feu, collision.
    - Deux véhicules se sont télescopés.
    - J'ai été témoin d'un accident de la route.
    - On vient de me rentrer dedans.
    - Tom a eu un accident en conduisant.
    - Ils ont eu un terrible accident de circulation.
    - télescopage avenue de la Gare
    - crash au croisement
    - Le conducteur a perdu le contrôle.
    - Ses freins ont lâché, il a tapé.
    - accident de trajet au volant
    - Elle a été blessée dans une collision.
    - Un accident bloque le boulevard.
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP ss précision centre ville
    - avp carrefour mairie, bilan inconnu, req de passage
    - ACCIDENT CIRCU AV DE LA GARE PAS D AUTRE INFO
    - AVP en agglo nb impliqués ?
    - acc voie publique, témoin a entendu le choc, ne voit rien
    - CIC demande SP pr accident corpo bd Voltaire
    - accidnet rond point zone commerciale
    - Collision en agglomération, véhicules et victimes non précisés.
    - AVP urbain, req paniquée, 0 info
    - accident circu devant n°18, 2 véh type ?
    - pr avp angle Jaurès/Hugo, 3e appel
    - 15 demande VSAV s/ AVP en ville
    - Accident de la voie publique, bilan en attente.
    - AVP devant hôtel de ville, PM s/ place
    - collision VP, impliqués en cours de recensement
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est pas une bagarre, c'est un accident de la route.
    - J'ai cru à une explosion, en fait c'est deux véhicules qui se sont tapés.
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Violente collision en plein centre-ville ce matin
    - Un accident de la circulation s'est produit à l'angle de deux rues.
    - Refus de priorité : le boulevard coupé après un choc
    - Un choc d'une rare violence au carrefour de la Libération
    - L'accident est survenu à l'heure de pointe, sur les quais.
    - Il brûle un stop et provoque une collision
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Oui bonjour heu y a eu un carton juste en bas, au croisement, j'ai pas vu s'il y a des blessés
    - J'ai entendu un coup de frein et puis bam, ça s'est tapé dans ma rue
    - Allô, accident, accident, devant la pharmacie, sur la route, venez s'il vous plaît
    - Bah je sortais du boulot et y en a un qui a pas marqué le stop, ils se sont pris de plein fouet
    - Il y a eu un crash sur la chaussée de Mons, à hauteur du night-shop, je sais pas vous dire plus
    - Ma fille vient de m'appeler en pleurs, on lui est rentré dedans au feu, je sais pas comment elle va
    - Ça a bugné fort au giratoire, y a des morceaux partout
    - Monsieur moi je conduis, l'autre il vient, il tape moi, grand choc, centre-ville
    - Alors moi je suis le buraliste hein, j'ai rien vu, mais on me dit qu'y a eu un accident au bout de l'avenue
    - Ça a fait un bruit de tôle terrible sous mes fenêtres, y a un klaxon qui reste bloqué
    - Oui c'est la police municipale, on a un accident de circulation rue des Lilas, on n'est pas encore dessus
    - Y en a un qui a pris le sens interdit et paf, nez à nez
    - Je viens de me faire percuter, je sais pas, je tremble, je suis devant la piscine, au volant
    - Ils se sont emboutis à la sortie du parking du Leclerc, y a un attroupement
    - Heu un tamponnage, là, aux quatre chemins, dans le bourg
    - Ma collègue a eu un pépin sur la route, un choc, elle est vers la gare, elle a raccroché
    - Il a voulu passer à l'orange et ça a pas loupé, ils se sont chopés
    - Tonton il a fait un accident avec le volant, on est à côté du McDo
    - Excusez-moi, je sais pas si on vous a déjà appelés, pour l'accident en face de la caserne, sur la route
    - Ils faisaient la course sur l'avenue et y en a un qui s'est mis dans le mur
    - Je suis au balcon, je vois deux véhicules en travers et du verre partout
    - Y a eu une touchette au feu, mais la dame descend pas, je sais pas ce qu'elle a
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - il a fait des tonnes eau sur la départementale
    - on est sorti de la route on est dans le faussé en pleine campagne
    - un choc frontale entre les deux villages je vois pas les gens
    - euh quelqu'un a loupé le virage dans la forêt
    - accident sur la des parts mentale douze
    - il a fait une en bardée et il a fini dans le pré
    - une sortie de route vers le col je vois des phares en bas du talus
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - sortie de route
    - choc frontal sur la départementale
    - Il a fini dans le fossé.
    - Elle a raté le virage.
    - Nous avons fait des tonneaux.
    - perte de contrôle sur verglas
    - Ils sont partis dans le décor.
    - face-à-face sur la nationale
    - Il s'est endormi au volant, accident.
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP RD 912 hors agglo, pas de bilan
    - eCall déclenché, airbags, pas de réponse vocale, rte de campagne
    - sortie de rte ds virage, D27, appel coupé
    - CORG : AVP RN12 PK 34, patrouille en route
    - choc frontal ligne droite entre 2 villages, cinétique +++
    - détection accident montre connectée, géoloc départementale
    - tonneaux, véh ds champ, occupants ?
    - AVP HA lieu-dit Les Granges
    - véh accidenté vu par routier, RD, nuit
    - AVP voie express, sens ?
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Spectaculaire sortie de route dans le Cantal
    - Le conducteur a perdu le contrôle dans une courbe, en rase campagne.
    - Nouveau drame de la route sur la RN 88
    - Le véhicule s'est déporté sur la voie opposée de la départementale avant l'impact.
    - Verglas : série de glissades et un accident sur le plateau
    - Un dépassement hasardeux se termine en collision sur la D 938
    - Pour une raison indéterminée, le véhicule a quitté sa trajectoire entre deux communes.
    - La route a encore frappé : collision à la sortie du hameau
    - Un accident coupe la départementale dans les deux sens
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je viens de passer sur la route du lac, y a des phares dans le fossé, j'ai pas osé m'arrêter
    - On a glissé, on a glissé, on est dans un champ, je sais pas où on est
    - Celui de devant il a doublé et il s'est pris celui d'en face, en pleine campagne
    - Y a eu une embardée sur la route cantonale, je vous appelle du natel, je vois pas les gens
    - Mon fils s'est mis au tas en rentrant de boîte, sur la départementale, il m'a juste dit viens
    - Avec la drache il a fait de l'aquaplanage et il a valsé hors de la route, après le village
    - Y a des traces de freinage et la barrière est défoncée, quelqu'un est sorti de la route, vers le moulin
    - Il a tiré tout droit dans l'épingle, je l'ai vu disparaître dans les buissons
    - Centre d'assistance, on a un appel automatique de collision, personne ne répond, c'est sur une départementale
    - Ça a tapé très très fort sur la quatre-voies, entre les deux sorties
    - On a pris une plaque de glace et on a fait le tour, on est sur le côté, en pleine cambrousse
    - Y a eu un grave accident sur la route de la côte, envoyez tout ce que vous avez
    - Mon mari s'est foutu en l'air sur la route en ratant un virage, c'est le voisin qui m'a prévenue
- intent: C01.01.00
  metadata: {departure: "1420", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - Accident, sur la grand-route, ils sont coincés, ils sont coincés, faut les pinces
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - accident sur la sept direction marseille après le péage
    - ça a tapé sur l'auto route voie du milieu
    - je suis sur l'a dix y a un accident devant moi
    - sur l'autoroute ils ont tapé la glisse hier
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - accident sur l'autoroute
    - Ça a tapé sur l'A7.
    - collision avant le péage
    - Ils ont percuté la glissière de l'autoroute.
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - AVP A6 sens Paris-province PK 212
    - PC autoroute signale accident voie de gauche, ss précision
    - acc bretelle A43, bilan inconnu
    - AVP A25 échangeur 8, VD neutralisée
    - SANEF : accident PR 88+300
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - A75 : un accident provoque huit kilomètres de bouchon
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Je suis sur l'A6 direction Lyon, ça vient de taper de l'autre côté, j'ai pas pu voir
    - Y a un accident juste après l'aire de repos sur l'autoroute, tout le monde pile
    - Sur l'E411 vers Namur y a eu un accident, sur la bande de gauche
    - Patrouilleur autoroute, j'arrive sur un accident au kilomètre cent douze, je vous rappelle pour le bilan
    - Sous le tunnel de l'A40 ça s'est percuté, on est tous à l'arrêt
    - Quelqu'un s'est encastré dans la barrière de péage, à pleine vitesse
    - Je suis à la borne orange de l'autoroute, y a eu un choc deux cents mètres avant
    - Ça vient de se rentrer dedans sur l'A1 entre Lausanne et Genève
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - c'est un accident matériel personne n'a mal on fait le constat
    - on a eu un accrochage on est tous un demne
    - y a pas de blesser c'est que des dégâts on s'est tamponné
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident matériel
    - Ce n'est que de la tôle froissée.
    - Personne n'a été blessé dans la collision.
    - Nous sommes sortis indemnes de l'accident.
    - accrochage sans victime
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AMAT, ts indemnes, transfert 17
    - accident purement matériel, gêne circulation
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Accident au carrefour, je confirme qu'il n'y a pas de blessé.
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Accrochage sans gravité ni blessé devant le marché
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - On a eu un petit accident, zéro blessé hein, mais ça bloque la rue
    - C'est un accrochage, y a que des dégâts, je sais pas si je dois vous prévenir
    - Plus de peur que de mal, on s'est percutés mais on est tous entiers
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - on a tapé ma voiture par derrière j'ai un peu mal au coup
    - petit choc deux voitures la dame a mal au poignet elle est sortie
    - j'ai les serres vicales qui tirent après l'accrochage en voiture
    - ma voiture a été tamponner j'ai juste mal a la nuque
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accrochage entre voitures, un blessé léger
    - Voiture emboutie, j'ai mal au cou.
    - coup du lapin en voiture
    - L'automobiliste accidenté n'a que des égratignures.
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - 2 VL, 1 blessé léger, pas de piégé
    - conductrice 45a, VL emboutie au feu, dlr nuque, cs orientée
    - AVP VL parking, passager plaie arcade
    - enf 6a en siège auto, choc VL à basse vitesse, pleure, bosse
    - Accident entre deux voitures en ville, douleur au poignet, tous sortis.
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Deux voitures se sont percutées, quelqu'un est un peu blessé.
    - Voiture contre un mur, le conducteur n'est pas coincé, juste une bosse.
    - La voiture accidentée ne brûle pas, c'est l'airbag qui fume, j'ai mal au pouce.
    - On la croyait incarcérée, elle est sortie de la voiture, elle a une éraflure.
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Deux voitures se heurtent, une sexagénaire légèrement touchée
    - L'automobiliste, contusionné, s'est extrait seul de l'habitacle.
    - Une mère et son fils légèrement blessés dans leur voiture emboutie
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - On m'a tamponné la voiture à l'arrêt, c'est pas grand-chose mais j'ai la nuque raide
    - Donc voilà, petit choc entre deux autos, la dame saigne un peu du nez à cause de l'airbag, elle marche
    - J'ai tapé un plot avec ma Polo, ma copine s'est cogné le genou, on est garés
    - C'est pour un monsieur un peu secoué, sa voiture a touché la mienne, il a mal à l'épaule, sinon il cause
    - On a eu un accrochage en voiture et le petit a la lèvre fendue, rien d'autre
- intent: C01.01.01
  metadata: {departure: "1120", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - 2 VL en travers voie rapide, 2 BL, balisage nécessaire
    - VL accidentée sortie de virage, 1 UR, risque suraccident
    - avp vl, contusions, huile + débris s/ chaussée, circu dense
- intent: C01.01.01
  metadata: {departure: "1120", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Les deux voitures sont en plein milieu après le virage, on a que des bobos mais ça arrive à toute allure
    - J'ai fait un tête-à-queue, la voiture bloque la voie rapide, j'ai une coupure à la main, faut sécuriser
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: asr}
  examples: |
    - il est un carcéré dans sa voiture contre le mur
    - je suis coincer dans la voiture j'ai tapé un arbre
    - la voiture est retournée elle peut pas sortir la porte et bloquée
    - faut le des incarcérer la voiture a pris un poteau
    - elle a les jambe bloqué sous le tableau de bord la voiture est contre l'arbre
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: bare}
  examples: |
    - Elle est coincée dans sa voiture accidentée.
    - automobiliste incarcéré
    - voiture contre pylône, conducteur bloqué
    - Il est prisonnier de sa voiture broyée.
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - VL seule 1 incarcéré
    - VL c/ platane, cond. piégé MI, conscient
    - désincar à prévoir, VL ds mur, F 60a bloquée
    - voiture s/ toit, 2 occupants ne peuvent s'extraire
    - 1 VL 1 PIEGE CHOC ARBRE
    - Homme de 30 ans, voiture seule contre un mur, incarcéré, conscient.
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: pairs}
  examples: |
    - Voiture contre un mur, le conducteur est coincé.
    - Voiture dans le fossé, le conducteur ne peut pas sortir.
    - On la croyait sortie, elle est incarcérée dans la voiture.
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: report}
  examples: |
    - Un jeune automobiliste prisonnier de l'épave après avoir heurté un pylône
    - La conductrice de la voiture, seule en cause, doit être désincarcérée.
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - Je suis dans ma voiture, j'ai pris un arbre, j'ai les jambes prises sous le volant, je peux pas sortir
    - Elle est pendue par la ceinture, l'auto est à l'envers, les portes s'ouvrent plus
    - Faut le découper, la voiture est en accordéon contre le mur et lui il est dedans, il gémit
    - Il sait plus sortir de son auto, elle est pliée autour du poteau, il est tout calé
    - Le toit de la voiture est aplati, je vois une main qui bouge, on peut pas l'atteindre, elle a fait ça seule
    - Papa il est coincé, la voiture elle a tapé l'arbre, moi j'ai enlevé ma ceinture
    - Voiture cassée contre mur, mon frère dedans, pas possible sortir, porte fermée
    - Sa camionnette a pris le coin de la grange, il a le pied broyé dans les pédales, il est bloqué
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped, unconscious], place: street, attack: "no", style: notes}
  examples: |
    - VL/poteau H 20a incarcéré inco
    - monospace ds arbre, conductrice coincée aréactive
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: asr}
  examples: |
    - deux voitures de face le monsieur est coincé de dans
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: bare}
  examples: |
    - deux voitures, un incarcéré
    - frontal entre autos, passagère coincée
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - frontal 2 VL, 2 incarcérés
    - VL/VL HAUTE CINETIQUE 1 PIEGE
    - choc lat. berline/SUV, portière enfoncée, passager prisonnier
    - VL/VUL fronto-latéral, conductrice encastrée
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: report}
  examples: |
    - Choc frontal entre deux voitures : deux personnes piégées dans les tôles
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - Deux voitures de face, oh là là, y a une dame coincée, le moteur lui est rentré dessus
    - Le Kangoo a enfoncé le côté de la Mégane, on arrive pas à dégager le passager
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped, unconscious], place: street, attack: "no", style: speech}
  examples: |
    - C'est deux autos, c'est horrible, le jeune est bloqué dans la ferraille et il répond plus
- intent: C01.01.01
  metadata: {departure: "1230", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - VL c/ tracteur agricole
    - AVP VL / tractopelle, sortie chantier
    - voiture ds remorque ensileuse, 1 blessé
- intent: C01.01.01
  metadata: {departure: "1230", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une voiture s'empale sur la fourche d'un engin agricole
- intent: C01.01.01
  metadata: {departure: "1230", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Une voiture s'est prise dans la herse d'un tracteur qui tournait, le conducteur a l'air sonné
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - la voiture est partie dans le rat vin tout en bas
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La voiture a basculé dans le ravin.
    - auto suspendue au-dessus du vide
    - Sa camionnette a dévalé le précipice.
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - VL 30 m en contrebas, accès corde
    - voiture en équilibre s/ parapet, col
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La voiture a quitté la route, elle est dans le ravin.
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Leur voiture fait une chute de quarante mètres dans les gorges
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Une voiture a sauté le muret dans les gorges, je la vois tout en bas, on peut pas descendre
    - Le fourgon tient que par un sapin au bord du dérupe, il a quitté la route du col
- intent: C01.01.01
  metadata: {departure: "1250", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une voiture vient de tomber dans la scène depuis le quai
- intent: C01.01.01
  metadata: {departure: "1250", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une voiture est tombée dans le canal.
    - Leur auto a plongé dans l'étang.
    - voiture à l'eau
- intent: C01.01.01
  metadata: {departure: "1250", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La voiture a quitté la route, elle est dans l'eau.
- intent: C01.01.01
  metadata: {departure: "1250", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une voiture plonge dans le bassin du port
- intent: C01.01.01
  metadata: {departure: "1250", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - VL immergée canal, occupant dedans
    - voiture ds rivière, coule, 2 pers bloquées à bord
- intent: C01.01.01
  metadata: {departure: "1250", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - La voiture a glissé de la cale, elle s'enfonce, y a quelqu'un qui tape à la vitre dedans
    - On est tombés dans la rivière avec l'auto, l'eau monte, les portes sont bloquées
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - après le choc la voiture a pris feu ils sont sortis
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La voiture s'est embrasée après le choc.
    - accident de voiture avec incendie
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP 2 VL dt 1 en feu, occupants sortis
    - VL embrasée suite choc c/ muret
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La voiture brûle, elle a tapé un arbre avant.
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - La voiture s'embrase après avoir percuté un parapet
- intent: C01.01.01
  metadata: {departure: "1260", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - Elle a tapé et elle s'est enflammée, la voiture, y a un homme qui peut pas sortir, il hurle
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [breathing_distress], place: street, attack: "no", style: speech}
  examples: |
    - Il a pris le volant dans les côtes quand la voiture a tapé, il arrive plus à respirer, il devient bleu
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: notes}
  examples: |
    - AVP VL, conducteur extrait en ACR, MCE en cours
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: speech}
  examples: |
    - On l'a tiré de sa voiture après le choc, il respire plus, mon collègue le masse
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [severe_bleeding], place: street, attack: "no", style: notes}
  examples: |
    - avp voiture, hémorragie cuisse +++ garrot témoin
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [severe_bleeding], place: street, attack: "no", style: speech}
  examples: |
    - La passagère de la voiture accidentée a le cou ouvert par la vitre, ça gicle
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: asr}
  examples: |
    - il a été éjecter de la voiture il répond pas
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - éjecté VL après tonneaux, inconscient, respire
    - AVP VL, passagère sortie par témoins, GCS 6
    - polytrauma AVP VL, H 25a, Glasgow 5, non incarc
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: report}
  examples: |
    - Éjecté de sa voiture, il est retrouvé inanimé dans un champ
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - Il est passé à travers le pare-brise de la voiture, il est sur le bitume, il bouge pas, il respire je crois
    - La voiture a fait des tonneaux et une fille a été éjectée, j'arrive pas à la réveiller
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - deux voiture ce sont percuté place du marché
    - une voiture a foncer dans le lampadaire il a perdu le contrôle
    - j'ai eu un accident de voiture euh devant le lycée
    - une camion nette a embouti un taxi
    - une bagnole a défoncer la vitrine en ratant son créneau
    - deux autos ce sont télescopé devant l'église
    - un four gon contre une voiture au croisement
    - ma voiture a été percuter sur le côté
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - J'ai eu un accident de voiture.
    - Deux voitures se sont percutées.
    - Sa voiture a heurté un lampadaire.
    - Le taxi a embouti une camionnette.
    - Une auto a défoncé l'abribus.
    - Il a planté sa bagnole.
    - voiture contre mur
    - Leurs voitures sont entrées en collision.
    - Un fourgon s'est encastré dans la vitrine.
    - Ma sœur a crashé sa Clio.
    - Il a bousillé sa voiture contre un pilier.
    - Nos voitures se sont tamponnées.
    - Elle a encastré son auto sous un porche.
    - Une ambulance a percuté une voiture.
    - Mes parents ont eu un accident d'auto.
    - La décapotable a heurté la barrière.
    - collision entre deux utilitaires
    - Tu as démoli la voiture contre le portail.
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP 2 VL rue Pasteur
    - VL/VL intersection, état occupants inconnu
    - VL c/ candélabre en ville
    - VUL ds devanture, perte de contrôle, bilan à venir
    - vl contre vl refus de prio
    - AVP VTC / citadine, centre
    - VL ds abribus vide
    - AVP 3 VL av. Leclerc
    - VSP c/ VL carrefour
    - véh léger c/ pilier pont, OH+, agglo
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Il a brûlé le feu et il a percuté une voiture.
    - Ma voiture a explosé la barrière du parking, je sais pas si mon passager a mal.
    - Il y a trois voitures dans l'accident, en ville.
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Sa voiture termine sa course dans un salon de coiffure
    - Une citadine et un utilitaire sont entrés en collision devant la gare.
    - Un automobiliste a percuté du mobilier urbain.
    - Ivre, il encastre sa voiture dans une fontaine
    - Une voiture folle dévale la rue et percute un muret
    - Deux automobilistes se sont heurtés à une intersection.
    - Il confond frein et accélérateur, sa voiture finit dans la boulangerie
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Alors y a deux voitures qui se sont rentrées dedans devant chez le coiffeur, les gens sont encore assis
    - Une mamie a confondu les pédales, sa voiture a traversé la grille de la poste
    - Y a une Golf qui vient de s'emplafonner dans le feu tricolore
    - Heu une camionnette blanche a tapé une petite auto, avenue Foch, ça a fait un de ces bruits
    - Wesh y a un gars il a éclaté sa gova contre le poteau en bas du bloc
    - La voiture de maman elle a fait boum dans une autre voiture, on est à côté de l'école
    - Une petite rouge a escaladé le terre-plein et elle a couché le panneau, c'est une Fiat, une voiture
    - Y a une Tesla qui a fini dans mon portail, le conducteur est encore au volant
    - Le fourgon du plombier a pris trois plots et le mur de l'école
    - Un SUV a tapé un Berlingo, les airbags sont sortis, rue de la République
    - La voiture sans permis s'est fait retourner comme une crêpe par une BM
    - C'est l'auto-école, enfin leur voiture, elle s'est fait enfoncer par derrière
    - Mon char a foncé dans un poteau, pardon, ma voiture, en ville
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a une voiture sur le toi au bord de la nationale
    - une auto contre un plat âne à la sortie du bourg
    - la voiture a glissé sur le vert glas elle est dans le champ
    - un quatre quatre a fait un tonneau sur la route du bois
    - le camping quart s'est renversé sur la nationale
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La voiture s'est écrasée contre un arbre.
    - voiture sur le toit
    - Leur break a dérapé dans un champ.
    - Un 4x4 s'est retourné.
    - Le camping-car a versé.
    - Sa caisse a tapé un platane.
    - utilitaire couché dans le talus
    - La jeep a capoté.
    - L'auto a fait une embardée.
    - Son monospace gît dans le fossé.
    - voiture dans un arbre
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - VL seule au fossé RD6
    - VL s/ toit hors agglo, req ne s'est pas arrêté
    - 1 VL CONTRE ARBRE ROUTE FORESTIERE
    - fourgonnette s/ flanc, verglas, ch. vicinal
    - VL vs sanglier puis talus, pas de bilan
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Accident de voiture sur la nationale, pas sur l'autoroute.
    - Un pneu a explosé et la voiture a fini au fossé.
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une berline finit sur le toit dans un champ de colza
    - L'automobile a effectué plusieurs tonneaux à l'écart du bourg.
    - En voulant éviter un cerf, elle précipite sa voiture contre un chêne
    - Une fourgonnette fauche un poteau téléphonique en pleine campagne
    - Le coupé a été retrouvé disloqué au pied d'un hêtre.
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a une bagnole les quatre roues en l'air à la sortie du bois, les roues tournent encore
    - Je suis agriculteur, j'ai une voiture qui a traversé ma clôture et qui a fait des roulés-boulés dans le pré
    - Une auto a loupé le tournant, elle est contre un peuplier, j'y vais voir là
    - Voiture tombée côté route, dans le trou, pas village ici, je sais pas personnes
    - On suit un van qui vient de partir en toupie et de se coucher sur la nationale
    - Je fais ma tournée et je trouve une 206 plantée dans la buse, le moteur est chaud
    - La caravane s'est mise à louvoyer et ça a retourné la voiture, sur la nationale
    - Un pick-up a tapé une vache sur la route, le pare-brise est explosé, je sais pas pour le gars
    - Le pneu a éclaté et la voiture est partie dans les vignes
    - Quatre jeunes dans une Ibiza, ils ont décollé sur le dos d'âne et atterri dans le bois
    - Je ramenais les bêtes, j'ai vu une auto faire la culbute derrière la haie
    - La Dacia devant nous a mordu l'herbe, elle a traversé et elle s'est fichue dans le talus
    - Ma petite-fille a couché sa voiture sur la route des crêtes, elle m'a rien dit de plus
- intent: C01.01.01
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - voiture retournée sur l'A10
    - Deux autos se sont heurtées sur l'autoroute.
- intent: C01.01.01
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - A4 2 VL s/ BAU après choc
    - VL tête-à-queue TPC A75, 1 BL
- intent: C01.01.01
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: pairs}
  examples: |
    - Accident de voiture sur l'autoroute, pas sur la nationale.
- intent: C01.01.01
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Une voiture a rebondi sur les deux rails de l'autoroute, elle est à contresens maintenant
    - On s'est fait percuter la voiture sur l'A63, on est sur la bande d'arrêt d'urgence, ma femme a mal au dos
- intent: C01.01.01
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: asr}
  examples: |
    - sur l'autoroute une voiture écrasée contre la pile du pont ils sont bloqués dedans
- intent: C01.01.01
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: notes}
  examples: |
    - A31 VL s/ toit 2 incarcérés
    - autoroute, frontal VL contresens, piégés
- intent: C01.01.01
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: report}
  examples: |
    - Sur l'A28, une famille incarcérée dans son break
- intent: C01.01.01
  metadata: {departure: "A130", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Deux voitures se sont accrochées sur l'A9 et y en a une qui flambe
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - A9 VL c/ glissière, indemnes derrière rail, pas de SP
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - On a frotté le rail sur l'autoroute, la voiture roule plus, mais aucun blessé, on a mis les gilets
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - j'ai abîmé la voiture contre un poteau mais j'ai rien du tout
    - deux voitures juste de la taule froissée pas de blessé
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - J'ai embouti ma voiture, sans blessé.
    - Voitures abîmées, conducteurs indemnes.
    - simple accrochage entre deux autos
    - Il a cabossé mon aile en reculant.
    - Ma voiture a heurté un chevreuil, je vais bien.
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP mat 2 VL, 0 blessé
    - VL c/ borne, cond. indemne, veut dépanneuse
    - accrochage VL/VUL constat en cours, pas de victime
    - VL/chevreuil dégâts matériels slt
    - 2 VL tôle, pas de corporel, litige constat
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Deux voitures se sont percutées, personne n'est blessé.
    - Voiture dans le fossé, le conducteur n'a rien.
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Voiture détruite, conducteur miraculeusement indemne
    - La collision entre les deux automobiles n'a fait que des dégâts matériels.
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Non non personne a rien, c'est juste ma voiture qui est pliée, je fais quoi ?
    - Bonjour, j'ai reculé dans une Audi, le pare-chocs pend, tout le monde va bien
    - J'ai mis l'auto au fossé tout doucement, j'ai pas une égratignure, faudrait la sortir
    - On s'est frottés avec une camionnette, pas de mal, y a que la carrosserie
    - J'ai tapé un sanglier, la voiture est morte mais nous ça va très bien
    - C'est juste pour signaler, deux voitures se sont touchées, les gens sont debout, ils disent qu'ils ont rien
    - J'ai griffé une auto en me parquant, y a pas de blessé évidemment
    - Ma voiture a glissé sur la neige contre un piquet, on est au chaud, personne s'est fait mal
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un poids lourds c'est couché dans le rond point
    - le semis remorque a fini au fossé le chauffeur est debout
    - un pois lourd a percuté une voiture
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un camion s'est renversé.
    - accident de poids lourd
    - Le semi-remorque a quitté la route.
    - La toupie à béton s'est couchée.
    - Un routier a percuté le pont.
    - Le camion benne a écrasé une voiture vide.
    - semi en portefeuille
    - Deux camions se sont télescopés.
    - La dépanneuse poids lourd a basculé.
    - camion contre maison
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP PL seul, chauffeur sorti, chargement s/ route
    - PL/VL giratoire 1 BL
    - grumier renversé RD
    - BOM contre fourgon, ripeur choqué
    - 2 PL accrochés, 1 chauffeur dlr dos
    - 19 t ds talus, cond. cs sorti
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est pas un car qui s'est renversé, c'est un camion.
    - Le camion renversé transporte des pommes.
    - La voiture a été percutée par un camion.
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un ensemble routier perd son chargement de betteraves en se renversant
    - Le porteur a heurté le tablier d'un pont trop bas.
    - Un convoi exceptionnel verse dans un giratoire
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a un gros bahut qui s'est couché dans le rond-point, le chauffeur est sorti par la vitre
    - Mon camion a mordu l'accotement, j'ai benné, j'ai le bras qui me lance
    - Une bétaillère, un trente-huit tonnes, a versé sur la route, y a des cochons partout
    - Le camion poubelle a dévalé la rue et il est rentré dans une façade
    - Un porte-voitures a accroché un autre poids lourd dans la côte, les chauffeurs sont descendus
    - Le laitier, le gros camion, il est les roues en l'air dans le virage
    - Le camion-grue a pris le virage trop vite, il est vautré sur le trottoir
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], place: street, attack: "no", style: asr}
  examples: |
    - le routier est coincé dans la cabine le camion est renversé
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - SPL ds fossé, routier incarcéré
    - VL sous PL, cond. piégée
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], place: street, attack: "no", style: report}
  examples: |
    - Le chauffeur du semi-remorque est resté prisonnier de sa cabine.
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - La cabine du poids lourd est tout écrasée contre le pont, le gars peut pas dégager ses jambes
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un camion si terne s'est couché ça sent l'essence
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une citerne d'essence s'est renversée.
    - accident de camion de matières dangereuses
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP citerne fioul, écoulement, RD
    - PL ADR couché, bouteilles propane éparpillées
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Le camion renversé transporte de l'essence.
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un camion d'acide se couche à l'entrée du village
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le camion qui livre le mazout s'est retourné, ça glougloute sur la route
- intent: C01.01.02
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - un camion c'est renversé sur l'a trente et un
- intent: C01.01.02
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - PL couché A20 2 voies neutralisées
- intent: C01.01.02
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un poids lourd traverse le terre-plein central de l'A84
- intent: C01.01.02
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: notes}
  examples: |
    - A1 PL/PL chauffeur coincé cabine
    - VL encastrée sous semi A36, incarcéré
- intent: C01.01.02
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: speech}
  examples: |
    - Un camion a pas vu le bouchon sur l'autoroute, il a écrabouillé une voiture, ils sont coincés dedans
- intent: C01.01.02
  metadata: {departure: "A130", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - A7 collision PL + VL, embrasement
- intent: C01.01.02
  metadata: {departure: "A130", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Deux camions se percutent et s'enflamment sur l'autoroute
- intent: C01.01.02
  metadata: {departure: "A140", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - AVP TMD A35 citerne renversée code 33/1203
    - camion plaque orange percuté s/ autoroute, fuite
- intent: C01.01.02
  metadata: {departure: "A140", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Y a une citerne couchée sur l'autoroute avec le panneau orange, ça coule
- intent: C01.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - PL a arraché rétro + gouttière, aucun blessé
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - le quart scolaire a eu un accident les enfants sont descendus
    - le bus a taper un mur deux personnes ont mal
    - l'auto car a glissé dans le fossé on est quelques blessés
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Le bus a eu un accident.
    - Un autocar a glissé dans le fossé.
    - accident de car scolaire
    - La navette a percuté un poteau.
    - Notre autobus a heurté une voiture.
    - Le trolleybus a embouti un abri.
    - collision entre deux bus
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - bus urbain c/ VL, 3 BL
    - AVP TC scolaire, enfants tous descendus, 2 contus
    - minicar c/ PL, 4 UR
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est pas un camion qui a tapé, c'est un car.
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un car de ramassage quitte la chaussée, deux collégiens commotionnés
    - Un bus articulé s'encastre sous une passerelle
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je suis conductrice de bus, on m'a coupé la route, j'ai tapé, j'ai deux voyageurs tombés
    - Notre car il est allé dans le fossé, le chauffeur il a dit d'appeler, y a Léo qui a mal au bras
    - Le car postal a touché un mur, y a trois blessés légers
- intent: C01.01.03
  metadata: {departure: "1560", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - car c/ mur, chauffeur incarcéré
- intent: C01.01.03
  metadata: {departure: "1560", vital: true, signs: [trapped], place: street, attack: "no", style: report}
  examples: |
    - Des passagers sont restés coincés dans le bus éventré.
- intent: C01.01.03
  metadata: {departure: "1570", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - autocar retourné, 30 blessés env.
    - car de tourisme ds ravin NOVI
- intent: C01.01.03
  metadata: {departure: "1570", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un autocar de pèlerins se renverse : vingt-six blessés
- intent: C01.01.03
  metadata: {departure: "1570", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le car est sur le flanc, on était cinquante, y a des blessés partout, vingt, trente, je sais pas
- intent: C01.01.03
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Notre autocar a raclé le mur en béton sur l'A6, y a deux ou trois personnes coupées
- intent: C01.01.03
  metadata: {departure: "A160", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - autocar couché A8, 45 pax, blessés +++
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un mot tard est tombé tout seul dans le virage
    - j'ai chuté en scoot air j'ai mal à la jambe
    - elle est tombé de sa trotte inette sur la route
    - mon copain c'est planté en bécane tout seul
    - un six cliste est tombé dans la descente sur la route
    - chute de mobilette il a mal à l'épaule
    - il a glisser en moto sur les gravions
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Il est tombé de moto.
    - J'ai fait une chute de scooter.
    - accident de moto
    - Un motard a glissé sur du gravier.
    - Elle s'est vautrée en trottinette sur la chaussée.
    - Il s'est viandé en mob.
    - Un cycliste a chuté sur la route.
    - gamelle en bécane
    - Mon frère s'est planté en 125.
    - Sa moto a dérapé.
    - accident de vélo sur la route
    - Le motocycliste a raté son virage.
    - accident de trottinette électrique
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP 2RM seul
    - chute moto H 28a casqué, dlr épaule
    - cyclo seul, glissade, ado 15a dermabrasions
    - EDPM chute s/ chaussée, trauma facial
    - VAE seule, F 71a, rail de tram, poignet déformé
    - motard ds fossé, cs, fract jambe ?
    - scoot seul rd point
    - 50cc seul, 16a, plaie genou, casque OK
    - Motard de 42 ans, chute à 50 km/h sans tiers, douleur du bassin.
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Le motard est tombé, aucune voiture ne l'a touché.
    - La moto ne brûle pas, il y a eu une chute.
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un motard chute lourdement dans un lacet
    - Le cyclomotoriste a perdu l'équilibre sur la chaussée humide.
    - Une vététiste se blesse en heurtant un trottoir
    - Seul en cause, le pilote du deux-roues a heurté un îlot.
    - Un adolescent a chuté de son cyclomoteur dans un giratoire.
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Mon pote s'est bourré en moto, tout seul, il a la cheville de travers
    - Je me suis étalé avec le scoot sur les bandes blanches, j'arrive pas à me relever
    - Y a une dame qui a pris un nid-de-poule à vélo, elle est passée par-dessus le guidon
    - Un jeune s'est encoublé avec son boguet sur la route, il a le menton ouvert
    - Il faisait une roue arrière dans l'avenue et il s'est mangé, la bécane est plus loin
    - J'ai guidonné et je suis allé par terre, la moto est sur la route, j'ai le poignet qui enfle
    - On est un club cyclo, y en a un qui a fait un soleil dans la descente, sur le goudron
    - Ma fille a glissé avec son Vespa sur du gasoil, elle est toute râpée
    - Le monsieur en Vélib il a tapé le potelet et il a valdingué
    - Il s'est pris une pelle avec sa meule au rond-point, personne l'a touché
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une voiture a renverser un cycliste il est conscient
    - moto contre camionnette le gars est parterre il parle
    - un vélo c'est fait accrocher par le bus
    - une voiture a couper la route au motard
    - j'ai taper un scooter avec ma voiture il est au sol
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une voiture a renversé un cycliste.
    - moto contre voiture
    - Un camion a accroché son vélo.
    - Le scooter a percuté un bus.
    - Elle s'est pris une portière à vélo.
    - Un motocycliste a été fauché.
    - trottinette percutée par un taxi
    - On a renversé le livreur à scooter.
    - Un automobiliste a percuté ma moto.
    - Deux scooters se sont heurtés.
    - vélo contre camionnette
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP VL/2R
    - moto c/ VL, pilote projeté, parle
    - vélo/PL angle mort, cycliste cs
    - emportiérage cycliste, clavicule
    - SCOOTER CONTRE BUS 1 BLESSE
    - trott vs VL, H 19a non casqué, TC ss PC
    - 2R/VL feu tricolore, fémur déformé
    - cycl. renversée par VUL, casquée, cste
    - maxi scooter c/ taxi 2 impliqués
    - moto / camionnette, passagère éjectée cste
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est pas un piéton qu'elle a renversé, c'est un cycliste.
    - Le motard est tombé, une voiture l'a touché.
    - Une auto a touché mon vélo, j'ai mal partout.
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un cyclotouriste percuté par un fourgon
    - Le scootériste n'a pu éviter la voiture qui tournait.
    - Un adolescent à trottinette heurté par un SUV
    - Collision entre une grosse cylindrée et un camping-car
    - Une cycliste renversée par un poids lourd qui tournait à droite
    - Un coursier à vélo a été projeté par une berline.
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - J'ai pas vu la moto, je tournais, il a tapé dans ma portière, il est par terre, il me parle
    - Un cycliste vient de se faire shooter par une camionnette, son vélo est en huit
    - Le livreur, vélo, voiture elle a tapé lui, il a mal la jambe
    - Y a une gamine en trottinette qui s'est fait accrocher par un bus
    - Une auto a coupé la priorité à un cyclomoteur, il a volé sur le capot
    - Un gars a ouvert sa portière et je me la suis prise avec mon vélo cargo
    - Le side-car et une fourgonnette se sont rencontrés au croisement, le pilote est assis
    - On m'a serré contre le trottoir, une voiture, je suis tombée de bicyclette
    - Y a un deux-roues sous le pare-chocs d'un 4x4, le jeune se tient la jambe
    - Y a un pizzaïolo en scoot qui s'est fait dégommer par une Merco, il bouge, il râle
    - Ma femme était à vélo, une remorque l'a balayée en doublant
    - Le quad non, la moto, c'est une moto, elle est rentrée dans le cul d'une voiture
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, signs: [other_distress, severe_bleeding], place: street, attack: "no", style: speech}
  examples: |
    - La moto a pris le camion, sa jambe est arrachée, ça pisse le sang
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - moto/VL motard inco casque arraché
    - cycliste percuté 80 km/h, ne réagit pas, ventile
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - Le motard a glissé sous la glissière, je lui parle, rien, il a encore son casque, il respire
- intent: C01.01.04
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - motard à terre A86 interfile, conscient
- intent: C01.01.04
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un motard blessé dans une collision sur l'A50
- intent: C01.01.04
  metadata: {departure: "A120", vital: true, signs: [unconscious], place: motorway, attack: "no", style: speech}
  examples: |
    - Un motard a tapé entre les files sur l'autoroute, il est étendu, il réagit pas
- intent: C01.01.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Une auto a touché mon vélo, je n'ai rien du tout.
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un piéton c'est fait renversé sur le passage
    - une dame a été fauché par une voiture elle a mal à la anche
    - j'ai renversé un pied ton il a traversé d'un coup
    - mon fils s'est fait taper par une voiture en traversant il pleure
    - un enfant c'est fait percuter par une auto devant le parc
    - un vieux monsieur renverser sur le passage clouté
    - elle s'est faite écrasé le pied par un taxi
    - une camionnette a bousculer une piétonne elle parle
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Il a été renversé par une voiture.
    - Elle s'est fait écraser en traversant.
    - piéton renversé
    - Un camion a heurté une passante.
    - J'ai failli mourir, une auto m'a renversé.
    - Un enfant a été percuté devant l'école.
    - Le bus a fauché un vieil homme.
    - Je viens de renverser quelqu'un.
    - Une voiture lui a roulé sur le pied.
    - joggeuse happée par une camionnette
    - Mon oncle s'est fait faucher.
    - Une voiture m'a heurtée.
    - Le chauffard a écrasé un passant.
    - Elle est passée sous un bus.
    - Leur fille a été happée par une auto.
    - piéton contre voiture
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP VL/piéton
    - piéton renv. PP, F 80a, dlr hanche
    - enft 9a heurté sortie école, conscient
    - PIETON C/ BUS
    - H 40a percuté par VUL en marche AR, genou
    - piétonne fauchée, pare-brise étoilé, cste
    - VL/P basse vitesse parking, F 67a cheville
    - Enfant de 7 ans heurté par une voiture, conscient, plaie du front.
    - avp pieton, rétro ds coude
    - PIETONNE RENVERSEE PARKING
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est pas un cycliste qu'elle a renversé, c'est un piéton.
    - La voiture a fauché deux passants, le conducteur a glissé, c'est pas exprès.
    - Elle n'est pas tombée toute seule, une voiture l'a heurtée.
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une octogénaire renversée sur un passage protégé
    - Un écolier a été heurté en descendant du car.
    - Un promeneur fauché accidentellement sur le bas-côté
    - Un retraité percuté alors qu'il traversait la chaussée
    - Une lycéenne a été bousculée par une voiture devant l'arrêt.
    - Ébloui, un conducteur renverse un marcheur
    - Deux randonneurs heurtés par une automobile sur la route du col
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Oh mon Dieu j'ai touché une dame, elle traversait, je l'ai pas vue avec le soleil, elle est assise sur la route
    - Un petit a couru après son ballon et une voiture l'a tapé, il pleure
    - Y a un monsieur qui s'est fait culbuter sur les clous par un taxi
    - Mon papy il s'est fait cogner par une auto, il est couché dans la rue, il dit aïe
    - Elle marchait au bord et le rétro du camion l'a envoyée par terre
    - Une personne s'est fait shooter sur le passage pour piétons, le conducteur est resté
    - La voiture reculait, elle a pas vu la dame au déambulateur, elle l'a fait tomber
    - Je me suis fait taper par une bagnole en sortant du tabac, j'étais à pied
    - Voiture elle a poussé ma femme, elle marche sur passage, elle est tombée
    - Un homme ivre a traversé n'importe où et il est passé sur le capot
    - Une auto a accroché la poussette et la maman, au feu, par accident
    - Le balayeur s'est fait happer par un utilitaire, il est conscient
    - On faisait du stop et une voiture a touché mon copain, il a le bras en vrac
    - Le livreur a fait marche arrière sur une fillette, elle est consciente, elle a mal à la cuisse
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: speech}
  examples: |
    - Le piéton que le bus a heurté, il respire plus, on fait le massage
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [crushed], place: street, attack: "no", style: notes}
  examples: |
    - piéton sous roues PL, bassin écrasé
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [crushed], place: street, attack: "no", style: speech}
  examples: |
    - Il est sous la voiture, elle lui a roulé dessus, la roue est sur son ventre
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: asr}
  examples: |
    - la voiture l'a percuté il traversait il est un conscient
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - piéton projeté 15 m par VL, coma
- intent: C01.01.05
  metadata: {departure: "A120", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - piéton percuté s/ BAU A11, grave
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - on est cinq voitures a s'être rentré dedans des petits bobos
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - 4 VL en chaîne rocade, 2 BL
    - carambolage 5 véh bouchon, cervicalgies
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Cinq véhicules se télescopent sur la pénétrante, trois blessés légers
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le premier a pilé et on s'est tous empilés, on est cinq voitures, deux personnes ont mal au cou
    - Ça a fait domino sur la rocade, sept ou huit autos, que des petits blessés
- intent: C01.01.06
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - 6 VL impliquées, 1 incarcéré, RN
- intent: C01.01.06
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - quatre voitures les une dans les autres sur le boulevard
- intent: C01.01.06
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - carambolage en ville
    - Cinq voitures se sont embouties.
    - collision en chaîne
    - Quatre véhicules sont impliqués dans l'accident.
- intent: C01.01.06
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Il y a six voitures dans l'accident, en ville.
- intent: C01.01.06
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Brouillard : sept véhicules impliqués sur la nationale
- intent: C01.01.06
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - un carambole age sur l'autoroute cinq ou six voitures
- intent: C01.01.06
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - carambolage sur l'autoroute
    - Six autos encastrées sur l'A1.
- intent: C01.01.06
  metadata: {departure: "A160", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - carambolage A13 brouillard 25 véh, 15 blessés
    - A10 sur-accident 8 VL 2 PL, > 10 vict
- intent: C01.01.06
  metadata: {departure: "A160", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Carambolage monstre sur l'A16 : dix-huit blessés
- intent: C01.01.06
  metadata: {departure: "A160", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - On voit rien sur l'autoroute, ça tape, ça tape encore, y a trente voitures, des blessés partout, au moins vingt
- intent: C01.02.00
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - le train a des raillé juste avant la gare
    - un train a pris une voiture au passage a niveau
- intent: C01.02.00
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le train a déraillé.
    - accident ferroviaire
    - Deux trains sont entrés en collision.
    - Un train a percuté une voiture.
    - collision au passage à niveau
    - La locomotive a quitté les rails.
    - catastrophe ferroviaire
- intent: C01.02.00
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - La voiture a été percutée par un train.
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - le t e r a percuté un camion on est dans le train
    - le tram ouais a déraillé
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le TER a heurté un tracteur.
    - déraillement de TGV
    - Deux rames de métro se sont tamponnées.
    - Le tramway est sorti des rails.
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - TER c/ VL PN 42, 80 voyageurs
    - déraillement Intercités, 2 voitures couchées
    - tram/VL, rame déraillée
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un train régional pulvérise une camionnette à un passage à niveau
    - Deux tramways bondés se percutent
    - Un train de nuit déraille après avoir heurté un rocher
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Je suis dans le TER, y a eu un choc énorme, notre wagon penche, on est plus sur les rails
    - Les barrières étaient baissées, la voiture a calé, le train de voyageurs l'a emportée
    - Je conduis la rame, on a heurté un engin sur la voie, j'ai deux cents voyageurs
    - Le funiculaire a pas freiné, il a tapé le butoir avec les gens dedans
- intent: C01.02.02
  metadata: {departure: "1510", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - déraillement wagon citerne chlore
- intent: C01.02.02
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un convoi de fret a déraillé.
    - wagons de marchandises renversés
- intent: C01.02.02
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - train fret c/ PL au PN
    - tamponnement wagons triage
    - draisine c/ convoi ballast
- intent: C01.02.02
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Sept wagons céréaliers sortent des voies
- intent: C01.02.02
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Derrière chez moi y a un train de containers qui s'est couché, ça a fait un boucan
- intent: C01.03.00
  metadata: {departure: "2630", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Deux bateaux se sont heurtés.
    - abordage en mer
- intent: C01.03.01
  metadata: {departure: "1540", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - bateau-mouche c/ pile de pont, passagers chutés
- intent: C01.03.01
  metadata: {departure: "1540", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un bateau de croisière fluviale percute une écluse
- intent: C01.03.01
  metadata: {departure: "2630", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - deux voiliers se sont rentrés dedans à la sortie du porc
- intent: C01.03.01
  metadata: {departure: "2630", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le voilier a percuté la digue.
    - Leur hors-bord s'est fracassé sur les rochers.
- intent: C01.03.01
  metadata: {departure: "2630", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Un jet-ski nous a foncé dans le zodiac sans faire exprès, mon frère est blessé
- intent: C01.03.01
  metadata: {departure: "2640", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - navette maritime c/ quai, 20 blessés
- intent: C01.03.01
  metadata: {departure: "2640", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un ferry heurte la jetée, une trentaine de passagers blessés
- intent: C01.03.02
  metadata: {departure: "1540", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Une péniche a heurté le pont.
    - barge encastrée dans l'écluse
- intent: C01.03.02
  metadata: {departure: "1540", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - abordage pousseur / automoteur s/ fleuve
- intent: C01.03.02
  metadata: {departure: "1540", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - La péniche de gravier a raté l'arche, elle a cogné et elle est en travers du fleuve
- intent: C01.03.02
  metadata: {departure: "2630", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un cargo a éperonné un chalutier.
- intent: C01.03.02
  metadata: {departure: "2630", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - caseyeur abordé par pétrolier
- intent: C01.03.02
  metadata: {departure: "2630", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Collision entre un fileyeur et un vraquier au large
- intent: C01.04.00
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un avion s'est écrasé.
    - crash aérien
    - L'hélicoptère est tombé.
    - Un appareil a raté son atterrissage.
    - L'avion a percuté la montagne.
    - accident d'hélicoptère
- intent: C01.04.00
  metadata: {departure: "1530", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un avion vient de se cracher dans le champ
    - un élicoptère est tombé derrière la colline
- intent: C01.04.01
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - bimoteur fret postal crashé, 2 équipage
- intent: C01.04.01
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un petit avion de fret a manqué la piste et s'est disloqué.
- intent: C01.04.01
  metadata: {departure: "777", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un gros avion-cargo s'est crashé.
- intent: C01.04.01
  metadata: {departure: "777", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un quadriréacteur cargo s'écrase à l'approche
- intent: C01.04.02
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - crash d'un avion de tourisme
    - Le planeur s'est abîmé dans un pré.
- intent: C01.04.02
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - crash DR400 bout de piste 2 POB
    - hélico baptême tombé ds vignes
- intent: C01.04.02
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un biplace s'écrase peu après son envol
- intent: C01.04.02
  metadata: {departure: "1530", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Un petit coucou de l'aéroclub a toussé et il a piqué derrière les arbres
    - La montgolfière avec les touristes a tapé le sol super fort, la nacelle s'est retournée
- intent: C01.04.02
  metadata: {departure: "777", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un avion de ligne s'est écrasé.
    - crash d'un Airbus au décollage
- intent: C01.04.02
  metadata: {departure: "777", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - TWR : A320 sortie de piste 160 pax
- intent: C01.04.02
  metadata: {departure: "777", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Un gros avion avec des passagers, il a dépassé la piste, il est cassé en deux
- intent: C01.04.03
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un Rafale s'est écrasé.
    - crash d'un hélico de l'armée
- intent: C01.04.03
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - crash Alphajet, pilote éjecté
- intent: C01.04.03
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Deux appareils de l'armée de l'air se percutent en vol
- intent: C01.04.03
  metadata: {departure: "1530", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a un avion de chasse qui est tombé, j'ai vu un parachute
- intent: C01.04.03
  metadata: {departure: "777", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - crash ravitailleur militaire gros porteur
- intent: C01.04.04
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un gros drone s'est écrasé.
- intent: C01.04.04
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un drone de surveillance s'est abattu sur un pré.
- intent: C01.04.04
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - chute drone s/ passant, plaie cuir chevelu
- intent: C01.04.04
  metadata: {departure: "5510", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - drone crashé s/ corniche, menace de tomber
- intent: C01.04.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un drone s'écrase sur un parking sans faire de blessé
- intent: C01.05.00
  metadata: {departure: "1270", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Le tracteur s'est renversé sur la route.
    - accident de calèche
    - Un quad s'est retourné sur la chaussée.
- intent: C01.05.00
  metadata: {departure: "1270", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - télescopique renversé s/ RD, cond. blessé
- intent: C01.05.00
  metadata: {departure: "1270", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un attelage se renverse sur la route, le cocher blessé
    - Un chariot élévateur se couche sur la voie publique
- intent: C01.05.00
  metadata: {departure: "1270", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le petit train touristique a versé dans la descente, sur la route, y a trois blessés
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - C'est un attentat.
    - attaque terroriste
    - Il tire sur la foule.
    - Un kamikaze s'est fait sauter.
    - tuerie de masse
    - Ils massacrent tout le monde.
    - Des terroristes ont ouvert le feu.
    - Ils mitraillent les gens.
    - tireur actif
    - périple meurtrier en cours
    - Un commando abat les passants.
    - Il y a eu un attentat.
    - Des djihadistes nous attaquent.
    - attentat à la bombe
    - C'est un massacre, ils sont armés.
    - Ils exécutent les gens.
    - Un homme fait feu sur le public.
    - Il a déclenché sa ceinture explosive.
    - attaque au gaz sarin
    - Ils visent tous ceux qui fuient.
    - fusillade de masse
    - Un sniper abat des gens.
    - On nous mitraille, beaucoup sont morts.
    - Des tueurs sont parmi nous, ils tirent.
    - attaque suicide
    - Ils ont ouvert le feu sur nous tous.
    - attentat chimique
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: asr}
  examples: |
    - c'est un a tant à ils tirent sur tout le monde dans la gare
    - on est caché dans la réserve ils tue les clients
    - ils ont des cas lâche ils abattent les gens dans la salle
    - un homme s'est fait sauté dans le métro
    - je peux pas parler il est la il a tué plein de monde dans l'amphi
    - ici le c i c tuerie en cours au centre commercial
    - y a un attend ta au stade
    - chut ils sont dans le magasin ils abatte tout le monde
    - un camikaze dans le hall y a des corps
    - ils tire sur les élèves on est enfermé
    - ici le corg plusieurs assaillant dans l'église nombreuses victimes
    - il a une kala chnikov il vise les voyageurs ils tombent
    - je chuchote y a un tueur dans le cinéma il recharge
    - c'est un mas sacre dans la salle ils ont des fusils
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: bare}
  examples: |
    - fusillade dans un lycée
    - Ils tirent dans la salle de concert.
    - carnage à la kalachnikov dans la gare
    - gaz toxique lâché dans le métro
    - attentat à la synagogue
    - Un tueur abat les fidèles.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: notes}
  examples: |
    - CIC : tuerie de masse centre commercial, demande PRV
    - tireur ds amphi, nb vict inconnu
    - CORG signale assaillants armes longues ds église, plusieurs au sol
    - kamikaze hall aéroport, NOVI
    - IED ds rame RER, dizaines de vict
    - req chuchote, cachée réserve, hommes abattent clients
    - PPMS intrusion lycée, individu fait feu s/ élèves
    - ATTENTAT SALLE DE SPECTACLE
    - police demande groupe d'extraction, assaillant non neutralisé, musée
    - TDM en cours hypermarché, 2 auteurs
    - voix basse, "ils tuent tout le monde", bowling
    - CIC : PRV à définir, assaut terroriste gare routière, > 20 vict
    - explo volontaire tribunal + tirs, surattentat possible
    - colis a détoné hall gare, polycriblés +++
    - SMS 114 : caché, tireur ds mon lycée, des morts
    - CORG dem. corridor d'extraction, tueur ds salle polyvalente
    - dispersion agent chimique intentionnelle, stade couvert, vict en nb
    - CIC : 3 assaillants gilets tactiques, palais des sports, feu nourri
    - appel muet puis murmure : "il tue les gens, bibliothèque"
    - chlore libéré exprès ds foule, hall expo
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: pairs}
  examples: |
    - Le sac abandonné dans la gare a explosé au milieu des voyageurs.
    - Une bombe vient de sauter dans le stade plein.
    - Ce n'est pas un exercice, il y a un tireur dans le collège.
    - Il tire dans la gare, plein de gens sont touchés.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: report}
  examples: |
    - Attentat-suicide aux portes du stade
    - Un ancien élève a abattu plusieurs personnes dans l'établissement.
    - Un agent neurotoxique répandu dans une galerie marchande
    - Un commando fait irruption dans une salle de spectacle et tue au hasard
    - Deux bombes ont frappé simultanément des trains de banlieue.
    - Tuerie dans un centre culturel, l'auteur en fuite
    - Un homme radicalisé a pris pour cible les clients d'un supermarché, plusieurs morts.
    - Des voyageurs intoxiqués par un produit répandu à dessein dans une rame
    - Des hommes en armes ont pris d'assaut un musée et tué des touristes.
    - Un déséquilibré ouvre le feu en plein conseil municipal
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: speech}
  examples: |
    - Je peux pas parler fort, on est dans les toilettes, ils sont deux, ils tuent les gens dans le magasin
    - Chut, ils sont dans le couloir, ils ouvrent les classes une par une, ça claque, y a des élèves par terre
    - Je fais la morte, il recharge, y a des corps partout dans la salle
    - Ici le CIC, on a plusieurs individus lourdement armés dans le multiplexe, nombreuses victimes, engagez vos moyens
    - Un homme a crié quelque chose et son gilet a sauté au milieu du hall des départs
    - Ils sont entrés pendant la prière avec des fusils, ils visent tout le monde
    - La maîtresse elle a dit de se cacher, y a un méchant qui fait pan pan sur les enfants
    - Il a posé un sac dans le wagon, il est descendu en courant et tout a sauté, y a des morts
    - On est sous les tables, envoyez du monde, ils arrosent le restaurant
    - Je chuchote, il marche entre les rayons, il achève ceux qui bougent
    - Je suis sous un siège, au cinéma, y a quelqu'un qui vide son arme sur les rangées
    - Faites pas sonner, faites pas de bruit, ils cherchent ceux qui sont cachés, ils en ont déjà tué plein
    - On s'est barricadés en salle de profs, un jeune avec un fusil fait le tour, y a des gamins touchés
    - Sécurité de l'aéroport, deux hommes font feu aux comptoirs d'enregistrement
    - Je suis la caissière, il est entré, il a rien demandé, il a buté les gens dans la queue
    - Ça a sauté dans les gradins, c'était un sac, y a des dizaines de gens qui se relèvent pas
    - CIC pour le CODIS, on déclenche le plan tuerie de masse sur la faculté
    - Ils lancent des grenades dans le hall de l'hôtel et ils montent dans les étages
    - Monsieur, ils tuent, ils tuent tout le monde, dans la gare, moi caché
    - Mon fils m'écrit de la boîte de nuit, il dit maman ils nous descendent un par un
    - Chut, attendez, il passe, voilà, on est quinze dans le local, dehors ils sont tous morts
    - Un type a aspergé d'essence les passagers du bus et il a allumé en criant qu'il vengeait les siens
    - Ici la BAC, on est au contact de deux tireurs dans la galerie, des civils à terre partout
    - Il jette de l'acide au visage de tous les gens dans la file du musée
    - Je suis derrière le comptoir, je bouge pas, il fait le tour des tables et il les finit
    - On est dans la cabine d'essayage, ça hurle, ça claque sans arrêt, y a du sang qui passe sous le rideau, ils sont armés
    - Centre de commandement, un homme a fait un carton sur les visiteurs du salon, on a une quinzaine de personnes atteintes
    - Ils ont des cagoules et des chargeurs partout, ils ont tué le vigile et ils avancent sur le public
    - Tout bas, je parle tout bas, il demande leur religion aux gens et il les abat
    - Le métro s'est ouvert en deux, un homme avait un gilet avec des fils, y a des morts
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: asr}
  examples: |
    - un camion a foncé dans la foule exprès il continue
    - y a une fusille ade sur la place plein de gens à terre
    - des terroriste mitraille les terrasses
    - la voiture vise les piétons elle repasse dessus
    - une voiture belier sur le marché il l'a fait exprès
    - ils mitraille la foule on court
    - une bombe a sauté au milieu des gens sur la place
    - le camion roule sur les gens il accélère encore
    - ils font feu sur le cortège y a des morts
    - une attaque terre oriste sur le pont
    - il écrase les gens volontaire ment avec un fourgon
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: bare}
  examples: |
    - Un camion a foncé exprès dans la foule.
    - fusillade en terrasse, nombreux blessés
    - voiture-bélier sur le marché de Noël
    - Il fauche volontairement les promeneurs.
    - Une bombe a dévasté le défilé.
    - attaque au camion-bélier
    - Il a délibérément écrasé la foule.
    - Un fourgon charge les manifestants.
    - Des hommes armés déciment le cortège.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - VL bélier zone piétonne, acte volontaire, 10aine au sol
    - PL a forcé barrage fête, roule s/ public
    - CIC : rafales s/ terrasses, multi-sites
    - voiture piégée devant consulat, vict +++
    - CORG : véh fonce s/ militaires Sentinelle, délibéré
    - ORSEC NOVI attentat, fan zone, zone d'exclusion
    - bélier s/ procession, 15 vict, cond. armé
    - tireurs à moto s/ foule sortie stade
    - ATTAQUE TERRO PARVIS
    - grenade lancée ds foule kermesse
    - fourgon a visé file d'attente, 2 passages
    - CORG : voiture s/ foule foire, volontaire, 9 vict
    - engin à clous a fonctionné, marché, nbx blessés
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: pairs}
  examples: |
    - La voiture a fauché des passants, le conducteur les visait, c'est exprès.
    - C'est pas des pétards, il tire sur les gens de la place.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Un véhicule lancé sur la foule : la piste terroriste privilégiée
    - Des assaillants ont fait feu sur les spectateurs du défilé.
    - Bain de sang au marché : un homme ouvre le feu au hasard
    - Un colis piégé explose dans une rue piétonne bondée
    - Un poids lourd sème la mort sur le front de mer, acte revendiqué
    - Le conducteur a sciemment percuté un groupe de supporters.
    - Une moto piégée explose devant une ambassade
    - Des rafales ont fauché les clients de plusieurs cafés.
    - Il lance son 4x4 sur les terrasses pour tuer
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - La camionnette est montée sur le trottoir et elle a accéléré, elle zigzaguait pour avoir les gens
    - Il a fait demi-tour pour repasser sur eux, c'est exprès, y a des gens couchés tout le long de la promenade
    - Tout le monde court, y a des hommes en noir avec des armes de guerre sur la place, les gens tombent
    - Salle de commandement police, véhicule lancé délibérément sur le carnaval, bilan lourd, on vous donne un point de regroupement
    - Une poubelle a sauté à l'arrivée de la course, puis une deuxième, y a des clous, des gens en morceaux
    - Ils sont descendus d'une voiture et ils ont rafalé toute la file d'attente
    - Un drone a lâché un truc sur le public du feu d'artifice, ça a éclaté, c'est un carnage
    - Le camion a défoncé les plots et il a pas freiné, il visait les stands, le chauffeur est sorti en hurlant avec un couteau
    - Un 4x4 a pris la rue piétonne à fond, il braquait vers les gens, ils volaient comme des quilles
    - C'est pas un accident, il a contourné les barrières pour rentrer dans la manif
    - Y a quelqu'un sur un toit qui dégomme les passants, ils tombent un par un
    - Le CORG à l'appareil, deux individus cagoulés ont pris pour cible la fête du village, au moins dix au sol
    - La voiture garée devant l'école juive a sauté pile à la sortie des classes
    - Sur la plage, un homme a sorti une mitraillette de son parasol, il fauche tout le monde
    - Je cours, je cours, derrière ça mitraille, y avait le concert sur la place, ma copine est tombée
    - Il a écrasé les cyclistes sur toute la piste, volontairement, sur un kilomètre
    - Une femme s'est fait exploser au milieu de la braderie
    - Ils ont attaqué la patrouille puis ils ont retourné leurs armes contre la foule
    - Le bus a été volé et il le lance sur les gens, sur le trottoir, il s'arrête pas
    - Elle a attendu que les enfants sortent et elle a lancé sa voiture sur le groupe
    - Camion il écrase tout le monde, il fait exprès, la fête, beaucoup morts
    - Brigade de gendarmerie, on nous arrose depuis une camionnette pendant la cérémonie, y a du public à terre
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: work, attack: "yes", style: speech}
  examples: |
    - On est enfermés à la rédaction, des cagoulés sont montés, ils ont descendu mes collègues
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [breathing_distress], place: public_building, attack: "yes", style: asr}
  examples: |
    - ils ont lâché un gaz dans le hall tout le monde suffoque c'est volontaire
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [breathing_distress], place: public_building, attack: "yes", style: notes}
  examples: |
    - produit pulvérisé volontairement métro, 30 pers suffoquent
    - NRBC malveillant, fiole brisée ds foule hall, myosis, dyspnées +++
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [breathing_distress], place: public_building, attack: "yes", style: speech}
  examples: |
    - Quelqu'un avec un masque a percé des poches de liquide dans la rame, tout le monde étouffe et tombe
    - Deux gars ont ouvert des bonbonnes dans la fosse du concert et sont partis, les gens bavent, ils arrivent plus à respirer
    - Ils ont jeté une poudre dans la ventilation du palais des congrès, les gens s'écroulent, ils étouffent par dizaines
    - Un homme en combinaison vaporise quelque chose sur la foule du quai, ça convulse, ça respire plus bien
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: asr}
  examples: |
    - il donne des cous de couteau à tous les passagers
    - plusieurs personnes poignarder dans la galerie il continue
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: bare}
  examples: |
    - Il poignarde les voyageurs du métro.
    - Plusieurs lycéens poignardés par un intrus.
    - attaque au couteau de masse en gare
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: notes}
  examples: |
    - attaque arme blanche gare, 6 vict, auteur en fuite
    - indiv hache ds TER, multiples voyageurs entaillés
    - 4 poignardés préfecture, cris revendicatifs
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: report}
  examples: |
    - Un assaillant blesse sept voyageurs à l'arme blanche
    - Plusieurs paroissiens ont été poignardés pendant l'office.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: speech}
  examples: |
    - Y a un type avec une lame qui frappe tous ceux qu'il croise dans la station, j'en vois quatre en sang
    - C'est le CORG, individu au couteau dans un collège, cinq victimes, auteur toujours sur place
    - Il remonte le train avec un hachoir, il a tailladé plein de voyageurs
    - Homme avec grand couteau, il coupe les gens, beaucoup les gens, dans le centre commercial
    - Il a sorti une feuille de boucher dans la basilique, il a eu le sacristain et deux dames
    - Une femme larde de coups de ciseaux tous les clients, elle en a eu cinq, elle continue
    - Dans le tram, il s'est levé et il a planté les gens assis, l'un après l'autre
    - Je murmure, il est dans l'hôpital avec un sabre, il a transpercé trois personnes à l'accueil
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: asr}
  examples: |
    - il poignarde tout le monde dans la rue y a cinq blessés
    - un homme avec une ma chette frappe les passants ça saigne
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: bare}
  examples: |
    - Un homme poignarde les passants.
    - Il égorge des gens dans la rue.
    - attaque à la machette, plusieurs victimes
    - Elle plante les piétons au hasard.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: notes}
  examples: |
    - périple couteau marché, 5 UA
    - plaies par balles multiples, 8 passants, tireurs mobiles
    - AB multiples, passants ciblés au hasard, 4 UA 3 UR
    - H sabre, 6 touchés esplanade, non maîtrisé
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: pairs}
  examples: |
    - Il a un couteau sur la place, il a frappé six personnes.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: report}
  examples: |
    - Équipée sanglante au couteau dans le centre-ville
    - Un homme a frappé à la serpe six promeneurs choisis au hasard.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: speech}
  examples: |
    - Il court dans le parc et il plante tout le monde, même les poussettes
    - Ils sont trois avec des couteaux sur le pont, ils s'en prennent à n'importe qui, y a plein de blessés
    - Je suis médecin, j'ai six personnes touchées par balles devant la terrasse, ça continue plus loin
    - Y a un fou avec une hache sur le marché, il tape sur tout ce qui bouge, y a du monde par terre
    - Police secours, on a un périple à l'arme blanche sur trois rues, sept blessés, l'auteur progresse
    - Il a égorgé un homme à l'arrêt de bus puis deux autres, il crie des slogans
    - Il surine les gens à la sortie de la messe, j'en ai trois devant moi qui se vident
    - Un homme remonte la file de taxis avec un poignard, il pique tous ceux qui attendent
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - prise d'otages
    - Ils nous ont pris en otage.
    - Il retient dix personnes sous la menace.
    - Les ravisseurs menacent d'exécuter les otages.
    - Elle sert de bouclier humain.
    - Un homme armé nous retient tous.
    - Je suis otage.
    - Ils détiennent des otages.
    - Un preneur d'otages s'est retranché.
    - Il refuse de libérer ses otages.
    - Des hommes armés gardent les enfants captifs.
    - Sa fille a été prise en otage.
    - Les otages sont toujours à l'intérieur.
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: asr}
  examples: |
    - c'est une prise d'eau tage à la banque
    - il nous retient dans le magasin il a une arme on peut pas partir
    - ici le corps g un homme armé garde six personnes dans la mairie
    - on est pris en hôtage dans la poste
    - il garde les caissières avec un fusil il veut négocier
    - y a des otage dans l'école
    - un preneur d'otage dans la bijouterie
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: bare}
  examples: |
    - otages dans la banque
    - Il tient la classe en joue.
    - Les braqueurs gardent les clients prisonniers.
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: notes}
  examples: |
    - PO agence bancaire, 5 retenus, RAID en route
    - CIC demande moyens en prépo, prise otages supérette
    - H armé retient institutrice + élèves
    - détenu tient surveillante ss lame, exige transfert
    - CORG : clients retenus bureau de poste, GIGN engagé
    - P.O. en cours pharmacie, 3 pers
    - VMA raté, auteurs retranchés avec clientèle
    - otages lieu de culte, nb inconnu
    - req chuchote, retenue avec 10 autres par H armé, agence emploi
    - otages ds bus, auteur arme de poing
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: pairs}
  examples: |
    - Le braqueur est resté dans la banque, il garde les clients.
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: report}
  examples: |
    - Un braquage tourne à la prise d'otages
    - Le preneur d'otages détient toujours quatre employés du bureau de poste.
    - Retranché dans une bijouterie, il retient la gérante sous la menace d'une arme
    - Des élèves retenus par un homme armé dans leur lycée
    - Le malfaiteur exige un hélicoptère contre la libération des clients.
    - Un surveillant pris en otage à la maison centrale
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: speech}
  examples: |
    - Je suis dans la chambre froide, il a mis tous les clients à genoux, il dit que personne sortira
    - Ma femme m'envoie des textos, un homme armé les garde dans l'agence, il a fait baisser le rideau
    - Il a un pistolet sur la tempe de la pharmacienne, il veut une voiture et parler au préfet
    - Gendarmerie, le CORG, un individu retient le maire et deux secrétaires avec un fusil, il nous faut une ambulance en attente
    - Parlez doucement, on est douze attachés dans la bibliothèque, il dit qu'il en tuera un par heure
    - Ils ont enchaîné les portes de la crèche avec les petits dedans, ils sont armés, ils réclament une rançon
    - Je fais semblant de tousser, on est retenus au Crédit Agricole, ils sont deux, armés
    - Il a fait asseoir tous les voyageurs du car au fond, il a une arme, il veut qu'on appelle le ministre
    - C'est moi qui les tiens, j'ai huit personnes dans la boutique, si les flics approchent j'en bute une
    - Le monsieur il a fermé la classe à clé, il a un pistolet, il veut pas qu'on rentre chez nous
    - Un patient a mis un scalpel sous la gorge de l'interne, il la garde dans le box et il pose ses conditions
    - Ici le CIC, individu retranché avec plusieurs clients dans un restaurant, la BRI arrive, prévoyez un dispositif
    - Je vois par la vitrine, ils ont aligné les employés devant comme boucliers
    - Ils nous laissent pas partir, ils ont des ceintures avec des fils, on est une trentaine dans le théâtre
    - Il nous a pris nos GSM, j'en ai gardé un, on est sept dans l'arrière-boutique, il a un riot gun
    - Ils disent qu'ils relâcheront les femmes si on libère leur frère, on est dans le consulat
    - Un homme ceinture une cliente avec un couteau au cou, il veut que la police recule
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: home, attack: "yes", style: notes}
  examples: |
    - père armé garde femme et enfants en otage dom, négociateur
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: home, attack: "yes", style: report}
  examples: |
    - Il retient sa famille en otage et défie le GIGN
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: home, attack: "yes", style: speech}
  examples: |
    - Mon beau-frère tient ma sœur et les gosses au bout du fusil, il dit qu'il les lâchera pas tant que le juge vient pas
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: work, attack: "yes", style: notes}
  examples: |
    - ex-salarié armé retient DRH + 3 collègues, revendications
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: work, attack: "yes", style: pairs}
  examples: |
    - Il nous prend en otage au bureau avec un fusil.
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: work, attack: "yes", style: report}
  examples: |
    - Un homme armé séquestre des salariés et réclame une rançon
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: work, attack: "yes", style: speech}
  examples: |
    - Un ancien collègue nous a enfermés en salle de réunion, il a une grenade, il veut la télé
    - Mon patron et la comptable sont ligotés dans le bureau, le type armé négocie avec les gendarmes
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il fait une attaque cardiaque.
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: speech}
  examples: |
    - J'ai comme un feu dans la poitrine, ça serre et ça tire dans le bras
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon père a fait une attaque cérébrale.
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: speech}
  examples: |
    - Je crois que mémé a une attaque, sa bouche est de travers
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai l'oreille en feu c'est une otite je pense
    - ma dent va exploser tellement j'ai mal
    - j'ai les yeux qui brûle avec le pollen
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai la gorge en feu.
    - Mon crâne va exploser.
    - Ça me brûle quand j'urine.
    - Il est brûlant de fièvre.
    - Ça tire dans le mollet.
    - Elle éternue en rafale.
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - F 40a brûlures d'estomac, connu RGO
    - céphalée habituelle, "tête qui explose", migraineuse
    - enf 4a toux en rafales, pas de gêne respi
    - feu du rasoir surinfecté
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - J'ai les joues en feu et des frissons.
    - Ma vessie est en feu.
    - Ma tête a explosé de douleur, comme à chaque migraine.
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - J'ai les hémorroïdes en feu docteur, je peux plus m'asseoir
    - J'ai le ventre tellement gonflé, j'ai des gaz, je vais exploser
    - Ça me tire derrière la cuisse, ça brûle jusqu'au pied, c'est ma sciatique
    - Le petit vomit en rafale depuis ce matin, mais il joue
    - J'ai un zona, ça me brûle comme du feu sur tout le côté
    - J'ai eu une attaque de goutte cette nuit, l'orteil a doublé
    - Ma glycémie a explosé, sinon je me sens pas mal
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle a une attaque de panique.
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: pairs}
  examples: |
    - Il a tiré dans la rue, un homme est touché.
- intent: C02.08.06
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - attaque de chien parc, morsure mollet superficielle
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Elle est tombée toute seule sur le trottoir, aucune voiture ne l'a heurtée.
- intent: C03.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - tags à la bombe s/ mur école
- intent: C03.02.12
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "either", style: pairs}
  examples: |
    - Le braqueur armé a quitté la banque, il n'a gardé personne.
- intent: C03.02.15
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - On m'a tiré mon portefeuille, j'ai rien senti
- intent: C03.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Mon ordinateur est pris en otage, une cyberattaque, ils m'ont escroqué trois cents euros
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - On se fait attaquer par les guêpes dès qu'on sort, personne est piqué, le nid est sous le toit
- intent: C04.00.00
  metadata: {departure: "4310", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ça sent le brûlé.
    - odeur de cramé
    - Je sens une odeur de roussi.
- intent: C04.00.00
  metadata: {departure: "4310", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - odeur brûlé ss fumée, origine non trouvée
- intent: C04.00.00
  metadata: {departure: "4310", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Ça sent le chaud, le caoutchouc brûlé, on cherche partout et on trouve pas
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - fumée suspecte
    - Je vois de la fumée au loin.
    - Une colonne noire monte derrière la colline.
    - D'où vient toute cette fumée ?
    - panache de fumée
    - lueur rouge à l'horizon
    - dégagement de fumée
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - je vois de la fumer noire au loin je sais pas d'où ça vient
    - y a un gros panache la bas vers la zone
    - ça fume derrière le bois c'est peut être rien
    - une colonne de fumé derrière les immeubles
    - je vois une lueur orange sur la crête
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - reco fumée secteur nord
    - fumée noire vue de loin, origine ?
    - vigie signale panache, à confirmer
    - fumerolles derrière ZA, pas de flamme vue
    - lueurs suspectes versant est
    - fumée épaisse vue dep. rocade, reco
    - dgt fumée secteur écluse
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Je vois de la fumée sur la colline, pas de flammes.
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une épaisse fumée intrigue les habitants
    - Un panache était visible à des kilomètres.
    - Des fumées inexpliquées s'élèvent au-dessus du vallon
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je suis sur ma terrasse et je vois une grosse fumée vers le stade, vous êtes au courant ?
    - C'est peut-être rien hein, mais ça fume pas mal derrière les toits
    - Y a comme un nuage noir qui monte du fond de la vallée depuis dix minutes
    - On voit rougeoyer au loin dans la nuit, ça m'inquiète un peu
    - Il tombe des cendres dans mon jardin et le ciel est tout jaune, ça vient d'où ?
    - Depuis le train j'ai aperçu des volutes grises derrière un hameau
    - Ça boucane sec du côté de la carrière, je vois que la fumée
    - Y a de la fumée qui sort d'une grille dans le trottoir, je sais pas si c'est de la vapeur
    - Mon mari dit que c'est du brouillard mais moi je dis que c'est de la fumée, vers l'ancienne gare
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a le feux venez vite
    - au feu au feu ça brule
    - allô il y a un incendit ici
    - ça flambe ça flambe y a des flemmes partout
    - euh oui bonjour c'est pour un des part de feu
    - ça prend feux là vite
    - un un cendie venez s'il vous plaît
    - tout est entrain de bruler
    - y a le f le feu y a le feu
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Au feu !
    - Il y a le feu.
    - Ça brûle !
    - incendie
    - Un incendie s'est déclaré.
    - départ de feu
    - Tout est en flammes.
    - Je vois des flammes.
    - Ça crame de partout.
    - Quelque chose a pris feu.
    - Quelqu'un a mis le feu.
    - Le feu se propage vite.
    - Nous n'arrivons pas à éteindre.
    - Le feu a repris.
    - C'est un vrai brasier.
    - Tout part en fumée.
    - feu en cours
    - Un incendie a éclaté cette nuit.
    - Les flammes montent très haut.
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu nature indéterminée, appel coupé
    - INCENDIE ss + de précision
    - req crie au feu, raccroche
    - flammes visibles, ne sait pas ce qui brûle
    - dép de feu, barrière langue
    - FEU ??? cris, ligne coupée
    - incendie signalé par 17, objet non précisé
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un violent incendie fait rage depuis l'aube
    - Le sinistre s'est déclaré vers trois heures, attisé par le vent.
    - Les flammes ont tout ravagé.
    - Un feu d'origine inconnue s'est déclaré dans la soirée.
    - Impressionnant incendie au nord de la commune
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Y a le feu, y a le feu, venez vite, dépêchez-vous !
    - Allô les pompiers ? ça brûle, ça brûle fort là, oh là là
    - Monsieur feu, beaucoup feu, vous venir s'il vous plaît
    - Heu je sais pas ce que c'est qui crame mais y a des flammes hautes comme ça
    - Ça a pris d'un coup, on a jeté des seaux, ça repart de plus belle
    - Il y a un incendie au numéro septante-deux, je ne sais pas vous dire quoi
    - Vite vite vite ça prend feu, ça prend feu de partout
    - Je vous appelle parce que y a un truc qui flambe là-bas, je distingue pas quoi
    - Y a du feu, c'est grand, ça fait peur, faut venir avec le camion
    - Bonsoir, ce serait pour signaler un incendie, s'il vous plaît
    - Oh punaise ça s'est embrasé, recule, recule ! allô ?
- intent: C04.01.00
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - feu de véhicule
    - Un véhicule s'est embrasé.
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - ma voiture a prit feu je suis sortie
    - y a une voiture qui crâne sur le parking des flammes partout
    - le capot et en flammes c'est ma clio
    - une auto en flamme au bord de la route personne dedans
    - ma camionnette fume et y a du feu dessous
    - ma peu jo est en feu sur le parking
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Ma voiture a pris feu.
    - feu de voiture
    - Une bagnole crame.
    - Son auto est en flammes.
    - Ils ont brûlé une camionnette.
    - Le moteur de ma Twingo flambe.
    - fourgon incendié
    - Des flammes sortent du capot.
    - Leur voiture a été incendiée.
    - Le taxi flambe.
    - Mon van est en feu.
    - La voiture de Marie a brûlé.
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu VL isolée VP
    - VL totalement embrasée chemin, personne à bord
    - feu compartiment moteur, conductrice sortie
    - VUL en feu, pas de choc
    - feu VL élec, emballement batterie
    - épave voiture incendiée
    - FVL parking covoit, isolée
    - feu voiture volée, champ
    - feu break ds impasse, isolé
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Ma voiture n'a pas eu d'accident, elle est en feu.
    - C'est pas la poubelle qui brûle, c'est une voiture.
    - La voiture brûle, j'ai peur qu'elle explose.
    - La voiture brûle, elle n'a rien tapé avant.
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Sa voiture s'enflamme en roulant
    - Un monospace a été incendié sur un chemin.
    - Une voiture de collection se consume sur le bas-côté
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je roulais, ça a fumé, je me suis garée et là y a des flammes sous le capot
    - Y a une caisse qui crame sur le parking du stade, toute seule
    - La voiture de papa elle brûle, on est tous sortis
    - Mon utilitaire a pris feu au démarrage, y a rien à côté
    - Y a des flammes qui sortent du tableau de bord, j'ai sauté de la voiture
    - Une épave brûle dans le chemin des carrières, une Laguna je crois
    - Mon voiture il fait le feu devant, moteur, je suis parking
    - Le Trafic du chantier est en torche au bord de la route
    - Ça sentait le chaud, j'ai levé le capot et ça s'est enflammé, je suis sur une placette
    - Ils ont balancé un cocktail Molotov dans une voiture vide, elle brûle
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - voiture en feu contre une maison
    - Plusieurs autos brûlent côte à côte.
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu 3 VL parking, propag
    - VL GPL en feu c/ façade
    - camping car en feu sous arbres près maison
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Six voitures brûlées, le feu menace une façade
    - L'incendie d'une berline se communique à trois autres véhicules
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Une auto brûle dans la rue et celle d'à côté commence à prendre
    - La voiture flambe sous le carport, ça va attaquer la maison
    - Ma Zoé brûle à la borne, y a d'autres voitures de chaque côté
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - voiture en feu sur la bande d'arrêt d'urgence de l'autoroute
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - Une voiture brûle sur l'autoroute.
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - feu VL BAU A62
    - voiture en flammes aire d'autoroute
    - A5 fourgon embrasé refuge, 0 choc
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - On est derrière la barrière sur l'autoroute, notre voiture est en train de brûler, on a rien tapé
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un camion brûle devant le dépôt
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Le camion est en feu.
    - feu de poids lourd
    - La remorque du semi brûle.
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu essieu PL
    - feu cabine tracteur routier parking
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une benne à ordures ménagères, camion compris, détruite par le feu
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le chargement de mon camion-benne a pris feu, je suis arrêté sur la départementale
- intent: C04.01.02
  metadata: {departure: "3140", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu PL TMD gasoil, RN
- intent: C04.01.02
  metadata: {departure: "3140", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a un camion de carburant dont les pneus flambent, devant le village
- intent: C04.01.02
  metadata: {departure: "A220", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - A26 feu semi frigo, non TMD
- intent: C04.01.02
  metadata: {departure: "A220", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un camion de paille en feu paralyse l'A89
- intent: C04.01.02
  metadata: {departure: "A220", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Je suis routier, mes freins ont chauffé, la remorque brûle, je suis sur l'A71, c'est des meubles
- intent: C04.01.02
  metadata: {departure: "A230", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - A7 citerne GPL feu de roues
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - le bus et en feu au terminus
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un bus a pris feu.
    - autocar en flammes
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu moteur bus GNV, pax évacués
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - L'arrière du bus est en flammes, j'ai fait descendre tout le monde
- intent: C04.01.03
  metadata: {departure: "A220", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un autocar s'embrase sur l'autoroute, les passagers sains et saufs
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un scooter et en feu dans l'impasse
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Mon scooter brûle.
    - feu de moto
    - Sa trottinette s'est enflammée sur le trottoir.
    - Une mobylette crame.
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu 2RM VP
    - motocross brûle ds square
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La moto brûle, il n'y a pas eu de chute.
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un scooter retrouvé en flammes sous un pont
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a un T-Max qui brûle au milieu du terrain de foot
- intent: C04.01.04
  metadata: {departure: "3120", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - scooters en feu c/ vitrine
- intent: C04.01.05
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le TER est en feu.
    - incendie dans une rame de métro
- intent: C04.01.05
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu motrice TGV à quai
- intent: C04.01.05
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un autorail prend feu en gare
- intent: C04.01.05
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Y a des flammes sous notre voiture de RER, ça fume dans toute la rame
- intent: C04.01.06
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un wagon de fret brûle.
- intent: C04.01.06
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu wagon bois, train fret arrêté
- intent: C04.01.06
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La locomotive d'un convoi de marchandises s'est enflammée.
- intent: C04.01.06
  metadata: {departure: "3920", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu wagon TMD éthanol
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un yot brûle dans le port
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le yacht a pris feu.
    - incendie à bord du ferry
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu vedette plaisance ponton D
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Trois bateaux de plaisance brûlent dans la marina
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Y a un voilier qui flambe au mouillage, le mât vient de tomber
- intent: C04.01.08
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un chalutier brûle à quai.
    - feu de cale sur un cargo
- intent: C04.01.08
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu machine porte-conteneurs
    - feu timonerie péniche de commerce
- intent: C04.01.08
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Le feu s'est déclaré à bord d'un thonier.
- intent: C04.01.09
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un petit avion postal prend feu au chargement
- intent: C04.01.09
  metadata: {departure: "3940", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - avion-cargo en feu sur le tarmac
- intent: C04.01.09
  metadata: {departure: "3940", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu soute B747 cargo au parking
- intent: C04.01.10
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un Cessna brûle devant l'aéroclub.
- intent: C04.01.10
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un monomoteur de tourisme s'enflamme au roulage
- intent: C04.01.10
  metadata: {departure: "3940", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu réacteur avion de ligne, évac toboggans
- intent: C04.01.11
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un Mirage a pris feu au sol.
- intent: C04.01.11
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un hélicoptère militaire s'enflamme sur sa base
- intent: C04.01.11
  metadata: {departure: "3940", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu moteur A400M base aérienne
- intent: C04.02.00
  metadata: {departure: "3350", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un bâtiment brûle.
    - feu de local
    - Une bâtisse abandonnée flambe.
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - le super marché est en feu tout le monde sort
    - y a le feu au bar tabac
    - la pizza ria est en train de brûler
    - y a le feu a l'école primaire
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - L'école est en feu.
    - Le restaurant a pris feu.
    - L'église brûle.
    - feu de magasin
    - incendie au gymnase
    - La boulangerie flambe.
    - Le cinéma est en flammes.
    - La bibliothèque a été incendiée.
    - Le théâtre a brûlé.
    - La supérette est en flammes.
    - feu dans un bar
    - La mairie est en feu.
    - Le château-musée s'embrase.
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - feu ERP type M, réserve, évac faite
    - feu cuisine resto, gaine extraction
    - collège feu sanitaires, élèves ds cour
    - feu salle des fêtes
    - pressing en feu galerie
    - feu salon coiffure, bac à serviettes
    - feu tribune stade, vide
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Une discothèque dévastée par un incendie
    - Le feu a pris dans la sacristie.
    - Les halles s'embrasent en pleine nuit
    - Une paillote-restaurant réduite en cendres
    - Un magasin de bricolage flambe en zone commerciale
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - Ici la directrice de la maternelle, on a le feu dans la salle de sieste, les enfants sont dehors
    - Le kebab en bas il est en feu, ça sort par la hotte
    - Y a la friterie qui brûle, le patron est sur le trottoir
    - Le clocher fume, on voit des flammes dans l'église
    - Y a un sèche-linge en flammes à la laverie, ça prend au plafond
    - PC sécurité du centre commercial, feu confirmé dans une boutique de vêtements
    - Le sauna a pris feu à la salle de sport
    - La mosquée brûle, y a personne dedans je crois
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - l'autel est en feu les clients sortent des chambres
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - L'hôtel brûle.
    - feu dans une auberge de jeunesse
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - feu ch. 204 hôtel, 60 clients
    - feu gîte de groupe, dortoir
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Un palace évacué, le feu dans les étages
    - Un centre de vacances en flammes, les dortoirs évacués
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - Je suis le veilleur de nuit de l'hôtel, ça brûle au deuxième, je réveille les clients
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - on a le feu dans une chambre à l'et pad
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - incendie à l'hôpital
    - La maison de retraite est en feu.
    - L'internat a pris feu.
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - EHPAD feu chambre, transfert horizontal
    - feu lingerie clinique
    - feu matelas unité psy CH
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Départ de feu au service de gériatrie
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - C'est l'aide-soignante du home, un résident a mis le feu à son fauteuil, la chambre brûle
    - Infirmière de nuit en cardio, j'ai des flammes dans l'office, on déplace les patients
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - j'ai un feu de chemine et ça ronfle
    - le conduit du poil à bois a pris feu
    - des flammes sortent de la cheminer sur le toit
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - feu de cheminée
    - Le conduit du poêle s'est enflammé.
    - La suie brûle dans le tubage.
    - Des flammes jaillissent de leur cheminée.
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - feu chem, ronflement conduit
    - insert, tubage rouge, étincelles en souche
    - feu de bistre poêle granulés
    - FEU DE CHEMINEE pas de propag
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - J'ai le feu dans le conduit de cheminée.
    - Le feu de cheminée n'a pas gagné la toiture.
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un conduit mal ramoné s'enflamme chez des retraités
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Ma cheminée fait un bruit d'avion et y a des flammèches qui sortent sur le toit
    - Le tuyau du poêle est tout rouge, ça ronfle, on a pas ramoné cette année
    - Je crois qu'on a un feu de conduit, il tombe des braises de suie dans l'âtre
    - Le voisin a sa cheminée qui crache des étincelles comme un volcan
    - Ça gronde dans le boisseau, le mur est brûlant, j'ai fermé le tirage de l'insert
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - ma maison brule on est tous dehors
    - y a le feu chez le voisin ça sort par le toi
    - la frite euse a pris feu ça monte dans les placards de la maison
    - le pavillon d'à côté est en flamme
    - les comble sont en feu chez ma mère
    - euh la chambre elle brûle à l'étage on est sortis dans la cour
    - le feu a pris dans le salon à cause du radiateur
    - la toiture de la maison et en flammes
    - chez mes parents ça brûle dans la cuisine ils sont dehors
    - le chat laid est en feu c'est une habitation
    - mon sèche linge a prit feu la maison est enfumé
    - la villa du bout de la rue elle crame
    - y a le matelas qui brûle dans la chambre du petit on a quitté la maison
    - la vers anda est en feu chez nous
    - y a l'feu à la baraque
    - le grenier est en feux on entend craquer
    - ma mézon brûle
    - la maison d'en fasse est en train de flamber
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Ma maison est en feu.
    - Leur maison a brûlé.
    - La maison des voisins flambe.
    - feu de pavillon
    - Notre toit est en flammes.
    - Sa villa a pris feu.
    - Le chalet part en fumée.
    - incendie d'habitation
    - feu de combles
    - La baraque crame.
    - Le grenier brûle.
    - Les flammes dévorent sa demeure.
    - Il y a le feu chez nous.
    - La cuisine est en feu.
    - Mes rideaux se sont enflammés.
    - La friteuse a pris feu.
    - Le sapin s'est embrasé au salon.
    - Son matelas brûle.
    - De la fumée sort de leur maison.
    - Sa maison a été réduite en cendres.
    - Notre chambre est en flammes.
    - La foudre a incendié leur maison.
    - feu de toiture chez un particulier
    - Le salon de mamie brûle.
    - Ma hotte est en feu.
    - Le four a pris feu chez moi.
    - Leur bungalow s'est embrasé.
    - Il a mis le feu à sa maison.
    - maison en flammes
    - La poêle d'huile flambe chez nous.
    - feu de charpente, maison habitée
    - Votre maison brûle !
    - Le feu a détruit leur foyer.
    - Mon lit a pris feu.
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - feu d'hab, pav plain-pied, tous évacués
    - FEU MAISON TOITURE PERCEE
    - feu cuisine pav., hotte + meubles
    - feu chambre étage maison indiv
    - longère embrasée, propriétaires absents
    - PV en feu s/ toit villa
    - fumée ss tuiles maison mitoyenne, crépitements
    - feu sèche linge buanderie dom
    - incedie maison, chien dedans
    - Feu de véranda se propageant à l'habitation.
    - feu mobil-home habité, occupants sortis
    - feu MI R+1, 4 occupants sortis
    - feu friteuse propagé, maison
    - VIOLENT FEU DE PAVILLON
    - feu combles isolation ouate, hab indiv
    - feu congélateur cellier maison
    - Incendie d'une maison de ville, pas de victime signalée.
    - feu ds maison, TV implosée, flammes séjour
    - feu terrasse bois + façade villa
    - hab. en feu, hameau, pas de PI
    - feu cuisine équipée, maisonnette
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - C'est plus la haie qui brûle, c'est la maison.
    - La maison brûle, il n'y a plus personne dedans.
    - C'est pas une fausse alarme, le salon est en feu.
    - Le feu de cheminée a gagné la toiture.
    - Ma cuisine est en feu.
    - L'alarme a sonné à cause du grille-pain, il a mis le feu à la maison, venez.
    - C'est pas l'étable qui flambe, c'est l'habitation.
    - Je pensais l'avoir éteint, mais le canapé rebrûle dans la maison.
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une maison entièrement détruite par les flammes
    - Un corps de logis est la proie des flammes.
    - Le feu, parti de la cuisine, a gagné l'étage du pavillon.
    - Une famille à la rue après l'embrasement de sa toiture
    - Une chaumière réduite en cendres
    - Un mas habité part en fumée
    - Un couple de retraités perd sa maison dans un incendie
    - Le brasier a dévoré la bastide en une heure.
    - Un court-circuit met le feu à un plain-pied
    - Les flammes ont percé la couverture de l'habitation.
    - Une guirlande embrase le séjour d'un pavillon
    - Un feu de terrasse se propage à deux maisons jumelées
    - Leur maison neuve brûle la veille de l'emménagement
    - Un manoir habité est ravagé par un incendie.
    - Le feu a pris dans la chambre d'une maison de bourg.
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Alors je faisais des frites, je suis allée au téléphone, et maintenant toute la cuisine est prise, on est dans le jardin
    - C'est la maison d'en face, y a des flammes qui sortent par le Velux
    - Y a du feu dans ma chambre, maman elle est pas là, je suis sorti dans le jardin
    - La foudre est tombée chez nous et la charpente brûle
    - Ma maison, le feu, tout le salon, nous dehors avec enfants
    - Une bougie est tombée sur le canapé, j'arrive pas à l'étouffer, ça gagne le plafond de la maison
    - Le mazot, enfin le chalet où on habite, il est en train de brûler
    - On rentre des courses et c'est tout noir de fumée dans la maison, ça crépite au fond
    - Le barbecue a mis le feu au bardage, ça grimpe sous le toit
    - Chez la voisine, la petite mamie, les volets fument et c'est orange derrière
    - Putain ma baraque est en train de partir, y a des flammes partout
    - Alors je vous explique, mon mari décapait les volets au chalumeau, et bon, maintenant ça brûle sous la toiture
    - La couverture chauffante a pris feu, le lit est en flammes, je suis sur le perron
    - C'est le lave-vaisselle, il s'est enflammé tout seul, la maison est pleine de fumée
    - Mon petit frère il a joué avec le briquet et le rideau il brûle, on est dans notre maison
    - La fermette à côté de chez nous, où y a les Anglais, elle est en feu
    - Le caquelon à fondue s'est renversé, l'alcool a mis le feu à la nappe et aux boiseries
    - Nos panneaux solaires flambent sur la maison
    - Je passe devant un pavillon, les vitres éclatent et y a des flammes dedans
    - Le poêle à pétrole s'est renversé chez ma tante, tout le rez-de-chaussée crame
    - La case à mon voisin elle brûle, toute la varangue est prise
    - Je suis réveillée par le chien, y a le plafond qui rougeoie, ça brûle au grenier
    - J'ai oublié le fer à repasser, je reviens, la buanderie est en flammes, c'est une maison
    - Mamie a mis la bouilloire en plastique sur le gaz et tout le plan de travail brûle
    - Y a notre plancher qui brûle autour du poêle, on voit les braises entre les lattes
    - Le toit de chaume des voisins, une fusée est tombée dessus, ça flambe
    - On habite une ancienne grange retapée, y a le feu dans la mezzanine
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [breathing_distress], place: home, attack: "no", style: speech}
  examples: |
    - Notre maison brûle, mon père a avalé plein de fumée, il suffoque dans la cour
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [severe_burn], place: home, attack: "no", style: notes}
  examples: |
    - feu maison, H 60a brûlé 2e-3e degré visage thorax
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [severe_burn], place: home, attack: "no", style: speech}
  examples: |
    - Y a le feu à la maison, ma femme a eu les habits enflammés, sa peau part en lambeaux
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: asr}
  examples: |
    - la maison et en feu ma fille est bloquée en haut
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: bare}
  examples: |
    - Ils sont prisonniers de la maison en flammes.
    - Un enfant est resté dans le pavillon en feu.
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: notes}
  examples: |
    - feu pav, PMR restée à l'étage ne peut sortir
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: pairs}
  examples: |
    - La maison brûle, il y a encore quelqu'un dedans.
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: speech}
  examples: |
    - Mon mari est remonté chercher le chat, l'escalier de la maison brûle, il peut plus redescendre
    - Je suis caché dans ma chambre, y a du feu en bas, je peux pas sortir, j'ai peur
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [unconscious], place: home, attack: "no", style: speech}
  examples: |
    - La maison brûle, on a traîné le grand-père dehors, il est tout noir, il se réveille pas
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - ça brûle dans les cave de la résidence
    - mon garage et en feu
    - le sous sol a pris feux sous la maison
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - feu de cave
    - Notre garage a pris feu.
    - Le sous-sol est en flammes.
    - Ça brûle dans le parking de l'immeuble.
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - feu caves bât C
    - feu box s/sol résidence
    - garage attenant en feu
    - feu chaufferie ss-sol pav
    - feu PSC résidence niv -1
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Le feu n'est pas dans l'appartement, il est à la cave.
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un feu de caves enfume une barre HLM
    - Le garage d'un particulier ravagé par les flammes
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Y a de la fumée qui sort des soupiraux, ça doit brûler dans les caves
    - Mon mari soudait au garage et ça a pris dans les bidons
    - Le congélo a pris feu au sous-sol, on peut plus descendre
    - Y a un box qui crame au moins deux de la résidence, on voit plus la rampe
    - La chaudière à mazout est en flammes dans la cave
    - La batterie du vélo chargeait au garage, tout le garage est en feu
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - y a le feu dans l'appart ment du dessus
    - mon studio et en train de cramer
    - des flammes sorte de la fenêtre au quatrième
    - le balcon du voisin brûle au deuxième étage
    - feu dans un a part au cinquième
    - ça brûle chez ma voisine de pallier
    - ma cuisine et en feu je suis en appartement
    - le logement du raide chaussée est en feu
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - feu d'appartement
    - Mon studio brûle.
    - L'appart du dessus est en flammes.
    - Son balcon a pris feu.
    - incendie dans un logement au cinquième
    - Leur F3 est en train de cramer.
    - feu de cuisine en appartement
    - Son appartement a brûlé.
    - Le loft du voisin flambe.
    - Ça brûle à l'étage du dessus.
    - logement en feu
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - feu appt R+4 s/ 7
    - feu de balcon 2e, BBQ
    - fumée ss porte logt 12, DAAF sonne, porte chaude
    - T2 embrasé, locataire dehors
    - batterie trott en feu ds studio
    - FEU APPART FLAMMES EN FACADE
    - aliments s/ feu + flammes, appt 6e
    - feu logt RDC, fumée noire fenêtre
    - feu canapé F2, occupant s/ palier
    - appart 9e IGH hab, flammes cuisine
    - feu literie studio étudiant
    - feu hotte appt 4e G
    - feu ch. enfant, appt, famille évacuée
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Le détecteur du voisin de palier sonne, il y a des flammes.
    - Rien n'a explosé, mais l'appartement brûle.
    - Le feu n'est pas à la cave, il est dans l'appartement.
    - Je croyais que c'était le gaz, mais c'est le studio qui brûle.
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un appartement ravagé par le feu au septième étage
    - Une cigarette mal éteinte a embrasé le deux-pièces.
    - Un duplex calciné en centre-ville
    - Une casserole oubliée met le feu à son logement
    - Le sinistre a détruit un T4 au dernier étage.
    - Une trottinette en charge embrase un appartement
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Ça brûle chez mon voisin de palier, la peinture de sa porte cloque
    - Y a le feu dans mon kot, c'est la taque qui est restée allumée
    - Mon chargeur a pris feu sur le lit, j'ai claqué la porte de l'appart, je suis en bas
    - Au troisième en face y a une fenêtre qui crache des flammes
    - J'ai mis de l'eau sur l'huile, fallait pas, tout le coin cuisine du studio flambe
    - Quelqu'un a jeté un mégot, la loggia du dessous est en feu
    - Ma télé a pris feu, le meuble avec, j'habite au huitième porte gauche
    - Y a de la fumée noire qui passe sous la porte du logement d'à côté et ça craque
    - Appartement à moi brûler, troisième étage, moi sorti
    - La chambre de bonne au-dessus flambe, les carreaux tombent dans la cour
    - C'est la chicha, le charbon est tombé, la moquette et le clic-clac brûlent, on est au deuxième
    - Le voisin du rez a le feu dans sa cuisine, il essaie avec une couverture
    - Allô oui, alors c'est bâtiment D, escalier deux, ça crame chez les gens du dessous
    - Mon coloc a fait flamber des bananes et la hotte de l'appart a pris
    - Je vois les stores fondre au dernier étage, y a le feu dans ce logement
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [severe_burn], place: home, attack: "no", style: report}
  examples: |
    - Un locataire grièvement brûlé dans l'incendie de son studio
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [trapped], place: home, attack: "no", style: asr}
  examples: |
    - l'appartement brûle je peux pas atteindre la porte je suis sur le balcon
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [trapped], place: home, attack: "no", style: notes}
  examples: |
    - feu appt, F + 2 enf bloqués balcon
    - req coincée sdb, feu ds séjour, 5e ét
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [trapped], place: home, attack: "no", style: speech}
  examples: |
    - Le feu est dans l'entrée, on est au sixième, on peut pas passer, je suis à la fenêtre avec le bébé
    - Je suis en fauteuil, mon appartement brûle, je peux pas sortir, la fumée descend
    - Y a une dame au cinquième qui agite un drap, le feu est derrière elle, elle est bloquée
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [unconscious], place: home, attack: "no", style: notes}
  examples: |
    - feu appt, 1 vict extraite inco, suies
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - la bri de jardin est en train de brûler
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - L'abri de jardin flambe.
    - feu de cabanon
    - Sa remise a brûlé.
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - feu dépendance isolée 15 m2
    - pool house en feu pas de propag
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une cabane de jardin ouvrier détruite par le feu
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - La cabane à outils au fond du terrain est en train de flamber, j'avais vidé les cendres à côté
    - Le poulailler et l'appentis brûlent au fond du jardin, c'est loin de la maison
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - le conteur électrique fume dans l'entrée
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Mon tableau électrique fume.
    - La multiprise a fondu et fume.
    - Notre compteur a commencé à brûler.
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - Linky fume, courant coupé, dom
    - prise noircie, flammèche éteinte, demande contrôle logement
    - VMC fume sdb, disjoncté
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Y a le disjoncteur qui a fait une flamme, c'est éteint mais ça fume encore dans le placard
    - Mon four a fumé tout noir, j'ai débranché, j'aimerais qu'on vérifie derrière
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - la cage d'escalier et pleine de fumée ça brûle en bas
    - l'immeuble en face a pris feu plusieurs étages
    - y a le feu dans le hall du h l m
    - tout l'immeuble et enfumé y a des flammes dans l'escalier
    - la tour brûle les gens descende
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - L'immeuble est en feu.
    - feu de cage d'escalier
    - Notre HLM brûle.
    - La tour flambe sur trois étages.
    - Les parties communes sont enfumées.
    - incendie dans une résidence
    - Toute la barre est en flammes.
    - Notre cité universitaire brûle.
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - feu imm. R+8 communs enfumés
    - feu gaine technique collectif
    - poussettes en feu hall HLM
    - toiture immeuble ancien en flammes, évac en cours
    - feu bât hab 3e famille, propag étages
    - feu local vélos imm, fumées ds circulations
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Quarante locataires évacués d'un immeuble en flammes
    - L'incendie s'est propagé à toute la copropriété.
    - Un immeuble vétuste s'embrase dans le centre ancien
    - Le feu a couru le long de l'isolation de la résidence.
    - Nuit d'angoisse dans une tour en feu
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - J'ai ouvert ma porte, le couloir de l'immeuble est plein de fumée noire, ça vient d'en dessous
    - Tout le bloc est en train de cramer, ça monte par la façade
    - C'est le gardien, on a le feu dans le vide-ordures, ça enfume tous les étages
    - Le toit du locatif brûle, les gens descendent en pyjama
    - Quelqu'un a allumé un matelas sur le palier, tout le bâtiment tousse
    - Le foyer de travailleurs est en feu, ça sort de plusieurs fenêtres
    - Ça a démarré aux boîtes aux lettres et maintenant c'est l'escalier en bois qui flambe
    - Le building à appartements en face du parc, il brûle par le haut
    - Tous les voisins crient au feu dans la montée, je vois plus les marches tellement ça fume
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: asr}
  examples: |
    - on est bloqué au dernier étage l'immeuble brûle
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: bare}
  examples: |
    - immeuble en feu, habitants bloqués
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: notes}
  examples: |
    - feu cage esc., pers. aux fenêtres, sauvetages +++
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: report}
  examples: |
    - Piégés par l'incendie, des habitants réfugiés sur le toit de leur immeuble
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: speech}
  examples: |
    - L'escalier de l'immeuble est en flammes, y a des familles bloquées en haut qui crient
- intent: C04.02.02
  metadata: {departure: "3410", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - feu de bureaux
    - Notre open space brûle.
    - Le siège de la société est en flammes.
- intent: C04.02.02
  metadata: {departure: "3410", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - feu plateau tertiaire 3e
    - salle serveurs en feu, imm. bureaux
    - feu bureau direction, société d'assurance
    - feu onduleur espace coworking
- intent: C04.02.02
  metadata: {departure: "3410", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Les locaux d'un cabinet comptable détruits par le feu
    - Un étage d'une tour de bureaux en flammes
- intent: C04.02.02
  metadata: {departure: "3410", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - La photocopieuse a pris feu, ça s'étend aux archives, on évacue les bureaux
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: asr}
  examples: |
    - l'entre peau brûle dans la zone industrielle
    - la si rit est en feu toute l'usine
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - L'usine est en feu.
    - feu d'entrepôt
    - Son atelier de menuiserie a brûlé.
    - La scierie flambe.
    - La fabrique a pris feu.
    - dépôt de pneus en flammes
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - feu entrepôt logistique 6000 m2
    - bât indus embrasé ZI
    - feu atelier carrosserie, bouteilles acétylène
    - feu plateforme stockage, sprinklers dépassés
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: pairs}
  examples: |
    - L'usine brûle, rien n'a sauté.
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Une papeterie en proie à un gigantesque brasier
    - Trois mille mètres carrés d'ateliers partent en fumée
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - Je suis cariste, y a les racks qui brûlent au fond du dépôt, on a vidé trois extincteurs
    - Y a un hangar de la zone industrielle qui flambe, la tôle se tord
    - L'imprimerie où je bosse est en train de partir en fumée, tout le stock
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - feu de transformateur
    - Le poste électrique brûle.
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu transfo HT/BT
    - poste source en flammes Enedis avisé
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un transformateur s'embrase, mille foyers dans le noir
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - le transe faux est en feu au bout de la rue
    - le poste e d f brûle
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - La cabine électrique au coin de la rue crache des flammes, on a plus de courant
- intent: C04.02.04
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Une éolienne a pris feu.
    - incendie à la centrale
- intent: C04.02.04
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu nacelle éolienne parc nord
- intent: C04.02.04
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un site de stockage d'électricité par batteries prend feu
- intent: C04.02.04
  metadata: {departure: "3740", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - feu salle turbines centrale hydro
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - le hangar à foie est en feu avec toute la paille à la ferme
    - les tables brûle y a les vaches dedans
    - la grange du voisin et en flamme
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La grange est en feu.
    - L'étable a brûlé.
    - feu de hangar agricole
    - Leur poulailler industriel flambe.
    - Les écuries sont en flammes.
    - incendie de bergerie
    - Leur ferme brûle.
    - Le pailler est en feu.
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu stabulation 80 bovins
    - hangar fourrage 300 t embrasé
    - feu porcherie GAEC
    - feu bât agri, engrais à proximité
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - C'est pas l'habitation qui flambe, c'est l'étable.
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un bâtiment d'élevage anéanti par les flammes
    - Le fenil s'est embrasé dans la soirée.
    - Dix mille volailles périssent dans l'incendie d'un élevage
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Le tunnel des chèvres est en feu, la lampe chauffante est tombée dans la litière
    - Y a le chai du domaine qui brûle, avec le matériel de vendange
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - Le foin a chauffé, tout le bâtiment est pris, faut que je sorte mes vaches
    - Venez à la ferme, y a le rural qui brûle avec les machines dedans
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - la moisson neuse brûle dans le champ
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La moissonneuse a pris feu.
    - Les bottes de paille brûlent.
    - feu de meule
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - presse à balles en feu
    - feu tracteur ds parcelle
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a un tas de round-ballers, enfin de ballots, qui flambe dans la pâture
- intent: C04.03.00
  metadata: {departure: "3230", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - feu de silo à grain
- intent: C04.03.00
  metadata: {departure: "3230", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La luzerne se consume dans un silo
- intent: C04.03.00
  metadata: {departure: "3230", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - feu couvant cellule céréales coop
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Le champ de blé brûle.
    - feu de chaumes
    - feu de récolte sur pied
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu orge s/ pied 4 ha
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Moissons : quinze hectares de céréales brûlés
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - La batteuse a fait une étincelle et le blé part, le vent pousse vers la route
- intent: C04.04.00
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Une montagne de ferraille brûle chez un recycleur
- intent: C04.04.00
  metadata: {departure: "3720", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La station-service brûle.
- intent: C04.04.00
  metadata: {departure: "3720", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu volucompteur station
- intent: C04.04.00
  metadata: {departure: "3730", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - feu de machine-outil
    - Le convoyeur de l'usine s'est enflammé.
- intent: C04.04.00
  metadata: {departure: "3730", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - feu presse à injecter, ligne 2
- intent: C04.04.00
  metadata: {departure: "3730", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - Poste de garde de l'usine, on a un feu sur le broyeur, les équipiers sont dessus
- intent: C04.04.00
  metadata: {departure: "3740", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - La raffinerie est en flammes.
    - incendie sur un site chimique
- intent: C04.04.00
  metadata: {departure: "3740", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - Seveso feu bac solvants POI
    - feu bain traitement de surface
    - feu unité engrais, fumées rousses
- intent: C04.04.00
  metadata: {departure: "3740", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Incendie dans un dépôt pétrolier classé Seveso
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a un feu de foret au dessus du village
    - les pains sont en feu dans la colline toute la pinède
    - les sapin brûlent dans le bois ça monte
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La forêt brûle.
    - feu de forêt
    - La pinède est en flammes.
    - Les bois ont pris feu.
    - Le massif s'embrase.
    - Un incendie ravage la sapinière.
    - incendie de forêt
    - La montagne boisée est en feu.
    - Le bosquet flambe.
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - FDF résineux, mistral, sautes
    - départ feu massif, piste DFCI
    - feu sous-bois 2 ha, passe en cimes
    - feu de foret, hab menacées, dem. HBE
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Ce n'est plus un feu de camp, la forêt a pris.
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Deux cents hectares de pins dévorés par les flammes
    - Le feu progresse dans la chênaie.
    - Reprise de feu dans le massif des Maures
    - Le front de flammes avance dans la forêt landaise
    - Un camping menacé par un feu de pinède
    - Les Canadair engagés sur un feu de résineux
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - On est en rando, ça brûle dans les pins en face, ça avance vite
    - Peuchère toute la forêt elle prend, au-dessus du cimetière, faut les Canadair
    - Y a des arbres en feu dans le bois, des campeurs ont mal éteint
    - Je suis pilote, je survole un départ de feu en pleine forêt, ça fait bien un hectare
    - La foudre a allumé un mélèze et ça se répand dans tout le versant boisé
    - Le feu a sauté la piste, il est dans les chênes-lièges
    - Les arbres ils brûlent, plein d'arbres, on faisait du vélo dans la forêt
    - On coupait du bois et la tronçonneuse a mis le feu à la parcelle de pins
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - les brousse ailles brûlent le long du chemin
    - ça crame dans la gare rigue
    - l'herbe a pris feu et ça avance avec le vent
    - le ma qui brûle au dessus de la route
    - le talu est en feu c'est des herbes sèches
    - feu de végétations derrière le lotissement
    - les fous gères brûlent sur la butte
    - la prairie a prit feu a côté du camping
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - feu de broussailles
    - La garrigue crame.
    - Les herbes sèches se sont enflammées.
    - Le maquis flambe.
    - feu de friche
    - La lande est en feu.
    - Toute la colline brûle.
    - La prairie a pris feu.
    - feu de brousse
    - Les fourrés sont en flammes.
    - feu de végétation
    - La savane brûle.
    - Le pré flambe.
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu vég 500 m2
    - FEN broussailles bord voie ferrée
    - feu herbes sèches talus RD
    - roselière en feu
    - feu de brousaille progresse vers lotissement
    - feu friches 1 ha vent fort
    - FEU D HERBES derrière cimetière
    - feu landes, 2 fronts
    - feu garrigue 3000 m2
    - reprise lisière broussailles
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Je vois de la fumée sur la colline, et des flammes dans les buissons.
    - Le voisin brûlait des herbes, il ne maîtrise plus.
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un mégot embrase un coteau desséché
    - Les ajoncs ont brûlé sur la falaise.
    - Trois hectares de végétation basse partis en fumée
    - Un écobuage échappe à tout contrôle et gagne les estives
    - Le marais asséché s'est embrasé.
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je brûlais mes feuilles et ça m'a échappé, c'est parti dans les ronces
    - Le bas-côté crame sur cinquante mètres, c'est que de l'herbe pour l'instant
    - Y a les genêts et les fougères qui flambent sur la butte
    - Des gamins ont lancé un pétard, le terrain vague a pris, tout est sec
    - Le train est passé et depuis le remblai brûle à trois endroits
    - Les cannes et les roseaux flambent le long du ruisseau
    - Ça brûle dans les dunes, les oyats, tout ça
    - Mon girobroyeur a tapé un caillou, la jachère est en feu
    - La fagne brûle, ça court dans la bruyère
    - Y a le champ en friche derrière le Lidl qui s'est allumé, ça court vite
    - Les ronciers au bord de la voie verte sont en train de griller, y a des flammes d'un mètre
    - Ça a pris sous la ligne électrique, dans les cistes, avec la tramontane
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - la et de thuya est en feu
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La haie a pris feu.
    - Un arbre brûle.
    - feu de buisson
    - Ses thuyas flambent.
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu haie cyprès, désherbeur thermique
    - souche qui se consume
    - palmier en feu
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - C'est pas la maison qui brûle, c'est la haie.
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Mon voisin a voulu cramer les mauvaises herbes, il a allumé ma haie
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a un massif de lauriers qui flambe sur le rond-point
- intent: C04.05.00
  metadata: {departure: "A240", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - Le talus de l'autoroute brûle.
- intent: C04.05.00
  metadata: {departure: "A240", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - feu vég accotement A54
- intent: C04.05.00
  metadata: {departure: "A240", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Je roule sur l'A8, y a les herbes qui brûlent le long de la bande d'arrêt d'urgence
- intent: C04.06.00
  metadata: {departure: "3530", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - feu casier centre enfouissement
    - feu dépôt sauvage ordures
- intent: C04.06.00
  metadata: {departure: "3530", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Des tonnes de déchets se consument à la déchetterie
- intent: C04.06.00
  metadata: {departure: "3530", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La décharge brûle.
    - feu de dépotoir
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a une poubelle qui brule sur le trottoir
    - un conte neur en feu au milieu du parking
    - la beine à ordures est en flammes
    - feu de pou belle devant le square
    - des ordure qui brûle sur la place
    - le bac a ordure flambe sur le trottoir
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - feu de poubelle
    - Une benne à ordures brûle.
    - Ils ont incendié un conteneur.
    - La corbeille du square fume.
    - Le bac jaune crame.
    - feu de détritus
    - container en flammes
    - Les ordures brûlent.
    - feu de conteneur
    - Notre poubelle a pris feu dehors.
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu PB VP isolée
    - conteneur OM en feu, rien autour
    - feu PAV papier
    - 2 bacs roulants brulent milieu parking
    - feu benne gravats/encombrants
    - feu corbeille parc
    - FEU CONTAINER TRI
    - feu sacs OM trottoir
    - feu colonne enterrée déchets
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est pas une voiture qui brûle, c'est la poubelle.
    - La maison n'a rien, c'est un conteneur qui flambe plus loin.
    - La poubelle brûle loin du mur.
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Encore un conteneur incendié dans le quartier
    - Une corbeille publique a été la proie des flammes.
    - Des bacs à déchets ont été brûlés dans la nuit.
    - Un point de tri part en fumée
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - C'est pas bien grave, y a une poubelle qui brûle à l'arrêt de bus
    - Ils ont encore foutu le feu aux containers, au milieu de la place
    - La bulle à papier fume, je vois des flammes par la fente
    - Y a un molok qui brûle, il y a rien autour
    - Poubelle, dehors, il y a le feu dedans, ça sent mauvais
    - Quelqu'un a vidé son barbecue dans la poubelle de la plage, ça flambe
    - Le bac de tri est en train de fondre, il brûle, il est tout seul sur le trottoir
    - Y a des sacs d'ordures qui crament au coin de la rue
    - Le truc pour les vieux habits, la borne, y a le feu dedans
    - Bah c'est comme hier, les jeunes ont rallumé les poubelles sur la dalle
    - Un mégot dans la corbeille devant la gare et voilà, elle brûle
    - Les sacs-poubelle de la collecte sont en feu sur l'accotement
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - les poubelles brûlent collé à la porte de l'immeuble
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - poubelles en feu contre la façade
    - Le conteneur enflammé menace des voitures.
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu poubelles risque propag VL
    - containers en feu ss fenêtres RDC
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La poubelle brûle contre le mur.
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un feu de poubelles lèche la devanture d'une banque
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Les bacs à ordures flambent juste contre le mur, ça lèche les volets
    - La benne brûle et y a une camionnette collée à côté
    - Trois conteneurs en flammes sous le porche, ça noircit déjà le balcon
- intent: C04.07.01
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - feu de palettes
    - Un tas de cartons brûle dehors.
    - Des planches flambent sur le terrain vague.
- intent: C04.07.01
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu tas de bois + cagettes air libre
    - canapé en feu s/ trottoir
    - feu tourets bois chantier ext
- intent: C04.07.01
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un stock de grumes brûle en plein air
- intent: C04.07.01
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Ils ont entassé des palettes et des branches sur le rond-point, ça fait un brasier
    - Un vieux sommier et des meubles brûlent sur le terrain derrière le stade
- intent: C04.07.02
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une flaque d'essence s'est enflammée.
    - feu de goudron
- intent: C04.07.02
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu fût huile vidange ext.
    - fondoir bitume enflammé VP
- intent: C04.07.02
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une nappe d'hydrocarbures s'est enflammée sur l'aire extérieure.
- intent: C04.07.03
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une torchère accidentelle sur une citerne de propane en plein air
- intent: C04.07.03
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - bouteille de butane en feu dehors
- intent: C04.07.03
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - bouteille propane couvreur enflammée, ext
- intent: C04.07.04
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - feu de magnésium
    - Des copeaux d'aluminium brûlent.
- intent: C04.07.04
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Du sodium s'enflamme sur une aire extérieure
- intent: C04.07.04
  metadata: {departure: "3740", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - feu tournures titane benne ext, pas d'eau
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - L'abribus est en feu.
    - feu d'enseigne
    - Un horodateur brûle.
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - feu jeux enfants parc
    - radar incendié
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une boîte à livres incendiée sur la place
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le panneau publicitaire a pris feu, ça goutte sur le trottoir
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - c'est sans doute un éco buage mais personne surveille
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - écobuage à vérifier
    - brûlage laissé sans surveillance
    - levée de doute sur un brûlis
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - LDD écobuage non déclaré
    - fumée blanche, prob. brûlage déchets verts, à vérifier
    - feu pastoral, surveillé ? levée de doute
    - fumée ds vergers, feux antigel ? LDD
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Le voisin brûle des herbes, je sais pas s'il maîtrise.
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un brûlage de sarments inquiète les automobilistes
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je pense que c'est quelqu'un qui brûle ses branches mais ça fume beaucoup, faudrait jeter un œil
    - Ils ont fait un écobuage ce matin là-haut et je vois plus personne à côté
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - la larme incendie sonne on voit pas de fumée
    - le détecteur de fumer arrête pas de sonner à côté
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - L'alarme incendie sonne.
    - Le détecteur de fumée hurle.
    - déclenchement d'alarme incendie
    - La sirène incendie s'est déclenchée.
    - Leur avertisseur de fumée n'arrête pas.
    - alarme feu
    - Les détecteurs incendie se sont déclenchés.
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Y a une sirène qui dit évacuez, alarme incendie, mais on sent rien
    - Quelqu'un a dû appuyer sur le boîtier rouge, ça sonne le feu dans tout le bâtiment
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - l'alarme un sandy du magasin c'est déclenché
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - SSI déclenché médiathèque, rien de visible
    - télésurveilleur : DI zone 3 magasin fermé
    - alarme inc. école, pas de fumée
    - report alarme feu crèche, fermée
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - L'alarme incendie vide le théâtre en pleine représentation
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - La centrale incendie du musée s'est mise en route, on a évacué, on a rien trouvé
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - DAAF sonne chez voisin absent
    - détecteur fumée en continu appt vide, ni odeur ni fumée
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Le détecteur du voisin sonne, il n'y a pas de flammes.
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Ça bipe depuis une heure chez les voisins, le truc à fumée, ils sont en vacances, je vois rien
    - Mon appli me dit fumée détectée à la maison et moi je suis au travail
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - alarme inc. entrepôt, gardien en levée de doute
    - DM percuté bureaux, évac, RAS visuel
- intent: C04.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - DAAF intempestif pile HS, RAS, annule
- intent: C04.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - L'alarme a sonné à cause du grille-pain, pas de feu, ne venez pas.
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: asr}
  examples: |
    - y a eu une explosions énorme je sais pas où
    - sa a explosé tout a tremblé
    - une des flagration et les vitres ont cassé
    - j'ai entendu un énorme boum et y a plein de fumée les fenêtres ont sauté
    - quelque chose a exploser dans le quartier
    - une ex plosion deux explosions même
    - ça a fait boum tout a sauter
    - une grosse déflagrations vers la zone
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - Il y a eu une explosion.
    - Ça a explosé !
    - J'ai entendu une énorme déflagration.
    - Tout a sauté.
    - explosion
    - Un souffle énorme a brisé les vitres.
    - Quelque chose vient d'exploser.
    - Une explosion a retenti.
    - Ça vient de péter très fort.
    - violente déflagration
    - Il a été blessé dans une explosion.
    - L'onde de choc nous a renversés.
    - double explosion
    - L'explosion a fait trembler la ville.
    - On a entendu sauter quelque chose.
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - explo origine inconnue, appels multiples
    - forte déflagration + fumée, secteur port
    - BLAST, vitres soufflées tt le quartier
    - EXPLOSION centre ville, nature ?
    - gros boum + onde de choc, 15 appels
    - notion d'explosion, pas de localisation
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: report}
  examples: |
    - Une puissante déflagration réveille la ville
    - L'origine de l'explosion reste inconnue.
    - Une explosion ressentie à dix kilomètres à la ronde
    - Le blast a brisé des dizaines de vitrines.
    - Deux détonations suivies d'un souffle ont secoué le faubourg.
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: speech}
  examples: |
    - Y a eu un boum énorme, les murs ont tremblé, je vois un champignon de fumée
    - Ça a pété, ça a pété super fort, toutes les vitres de la rue sont par terre
    - Je sais pas ce qui a sauté mais j'ai été projeté, j'entends plus rien
    - Grand boum monsieur, tout cassé, beaucoup poussière
    - On a vu une boule de feu et après le souffle est arrivé
    - Vous avez entendu ? une détonation monstrueuse, la porte s'est ouverte toute seule, y a de la fumée vers le centre
    - Y a un truc qui a fait boum très très fort et la fenêtre elle est cassée
    - On a cru à un tremblement de terre mais c'est une explosion, y a des débris qui retombent
    - Ça a sauté deux fois de suite du côté des quais
    - Un éclair, un souffle, et je me suis retrouvée par terre dans le verre
    - Y a eu comme un coup de canon, et maintenant y a une fumée orange et des alarmes de voiture partout
    - Tout a volé, les portes, les vitres, un souffle, je comprends pas ce qui s'est passé
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - explo wagon citerne propane
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], place: motorway, attack: "yes", style: report}
  examples: |
    - Une citerne de gaz explose sur l'autoroute
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], place: street, attack: "yes", style: bare}
  examples: |
    - Le camion-citerne a explosé.
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - BLEVE citerne routière
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Un camion de bouteilles de propane explose
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - L'avion a explosé au sol.
    - Un wagon a sauté.
    - Le bus vide a explosé.
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - explo cale moteur vedette, avitaillement
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: asr}
  examples: |
    - une camionnette vient d'exploser dans la rue
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: bare}
  examples: |
    - Une voiture a explosé.
    - Sa camionnette vient de sauter.
    - explosion d'un bateau au port
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - explo réservoir GPL VL stationnée
    - food truck explosé, bouteille gaz
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: pairs}
  examples: |
    - La voiture brûlait, elle a explosé.
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Une fourgonnette chargée d'acétylène vole en éclats
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - Le camping-car d'à côté a explosé, il reste que le châssis
    - La voiture brûlait et d'un coup elle a sauté, y a des bouts partout
    - Il a démarré son bateau après le plein et ça a explosé
    - Le camion à pizzas a sauté sur la place, y a la tôle dans les arbres
    - La bagnole au GPL a fait boum sur le parking, le toit est ouvert comme une boîte
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: asr}
  examples: |
    - la maison a sauter c'est le gaz
    - la chaudière a explosé chez moi y a plus de mur
    - le pavillon a été souffler y a plus de toit
    - la bonne bonne a explosé dans la maison
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: bare}
  examples: |
    - Leur maison a explosé.
    - Le pavillon a été soufflé.
    - explosion de gaz chez un particulier
    - Notre chaudière a explosé.
    - Ma cuisine a explosé.
    - Le gaz a fait sauter leur villa.
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: notes}
  examples: |
    - explo gaz pav, toiture soufflée
    - explosion suivie de feu maison
    - bouteille gaz explosée cuisine villa, mur tombé
    - explo cumulus, pignon maison effondré
    - maison soufflée, occupants ?
    - explo poêle bouilleur, séjour pav dévasté
    - déflag. garage maison, vapeurs essence
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: pairs}
  examples: |
    - Ma chaudière a explosé, le mur est tombé.
    - C'est pas un attentat, c'est le gaz qui a fait sauter la maison.
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: report}
  examples: |
    - Une habitation pulvérisée par le gaz
    - Le souffle a rasé le pavillon.
    - Il ne reste rien de la maison après la déflagration
    - Un chauffe-eau explose et éventre un chalet
    - Une fermette s'effondre dans une explosion
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: speech}
  examples: |
    - La maison du voisin, y a plus de maison, ça a sauté, y a des tuiles jusque chez moi
    - Il a allumé la gazinière et tout a pété, le mur du pavillon est parti
    - Le boiler a explosé dans la cave de la villa, le plancher s'est soulevé
    - Le toit de la villa s'est soulevé d'un coup avec un grand bang, les murs sont ouverts
    - Bouteille gaz boum, maison cassée, venez
    - Ma véranda a été soufflée, c'est le chauffage au propane qui a explosé
    - Mon père a voulu rallumer la veilleuse, ça a fait vlouf et ça a tout soufflé dans la maison
    - La maison du coin elle a éclaté, y a les briques sur la route
- intent: C05.00.02
  metadata: {departure: "4210", vital: true, signs: [buried], place: home, attack: "yes", style: speech}
  examples: |
    - Ça a explosé chez mes parents, ma mère est sous les gravats, je l'entends
- intent: C05.00.02
  metadata: {departure: "4210", vital: true, signs: [severe_burn], place: home, attack: "yes", style: notes}
  examples: |
    - explo chaudière maison, H 55a brûlé étendu
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: asr}
  examples: |
    - ça a péter dans l'immeuble la façade est tombée
    - explosion de gaze au troisième étage
    - l'appart du dessus a exploser
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: bare}
  examples: |
    - explosion dans un immeuble
    - L'appartement d'en face a sauté.
    - Une déflagration a éventré la résidence.
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: notes}
  examples: |
    - explo imm R+3, façade éventrée
    - déflagration appt 2e, cloisons tombées
    - explo gaz collectif, 3 logts détruits
    - Explosion dans un immeuble d'habitation suivie d'un incendie.
    - EXPLO IMMEUBLE R+5 NOVI possible
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: pairs}
  examples: |
    - L'appartement a explosé, et il brûle.
    - Ça sentait le gaz dans l'immeuble et ça a sauté.
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: report}
  examples: |
    - Un immeuble soufflé dans la vieille ville
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: speech}
  examples: |
    - Y a un appart qui a sauté au quatrième, les fenêtres sont dans la rue
    - Une bonbonne a pété dans l'immeuble, ma porte a été arrachée, ça brûle maintenant
    - Y a un trou dans l'immeuble, on voit les chambres, ça vient de péter
    - J'ai appuyé sur la minuterie et toute la cage d'escalier a sauté
    - La chaufferie de la résidence a explosé, les portes des caves ont volé
    - Le studio d'à côté a pété, j'ai la cloison dans mon lit
- intent: C05.00.02
  metadata: {departure: "4220", vital: true, signs: [buried], place: home, attack: "yes", style: notes}
  examples: |
    - explosion + effondrement immeuble, vict. ss décombres
- intent: C05.00.02
  metadata: {departure: "4220", vital: true, signs: [buried], place: home, attack: "yes", style: report}
  examples: |
    - Des habitants ensevelis après l'explosion de leur immeuble
- intent: C05.00.02
  metadata: {departure: "4220", vital: true, signs: [unconscious], place: home, attack: "yes", style: speech}
  examples: |
    - L'appartement du dessous a explosé, le monsieur est sur le palier, il réagit plus
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: asr}
  examples: |
    - le restaurant a sauter y a du verre partout
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: bare}
  examples: |
    - Le restaurant a explosé.
    - explosion au supermarché
    - Une déflagration a secoué le lycée.
    - La gare a été soufflée par le gaz.
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: notes}
  examples: |
    - explo cuisine cantine, gaz, 3 blessés
    - explosion local chlore piscine municipale
    - explo chaufferie gymnase
    - explo fournil, devanture soufflée
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: report}
  examples: |
    - Une bouteille de gaz explose dans une pizzeria
    - Une fuite de gaz fait sauter un salon de thé
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: speech}
  examples: |
    - La boulangerie vient d'exploser, ça sentait le gaz depuis ce matin
    - Ça a explosé en salle de chimie pendant un TP, les vitres sont parties
    - La chaudière de l'hôtel a sauté, le hall est dévasté
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: asr}
  examples: |
    - y a eu une explosion a l'usine le toit est parti
    - le four a explosé a l'atelier y a des dégâts partout
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: bare}
  examples: |
    - L'usine a sauté.
    - explosion dans un atelier
    - Le laboratoire a explosé.
    - coup de poussière à la menuiserie
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: notes}
  examples: |
    - explo four fonderie, atelier détruit
    - explosion réacteur usine chimique PPI
    - explo ATEX atelier broyage
    - explosion chaudière vapeur blanchisserie indus
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: pairs}
  examples: |
    - L'usine brûle, ça a sauté.
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: report}
  examples: |
    - Explosion à la distillerie : deux ouvriers blessés
    - Un haut fourneau secoué par une explosion
    - Un compresseur a explosé dans l'usine.
    - Une cartoucherie dévastée par une déflagration
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: speech}
  examples: |
    - L'autoclave a pété à la conserverie, le bardage est arraché
    - Chef d'équipe à l'aciérie, la poche a explosé, on compte nos gars
- intent: C05.00.02
  metadata: {departure: "4240", vital: true, signs: [severe_burn], place: work, attack: "yes", style: speech}
  examples: |
    - La cabine de peinture a explosé à l'atelier, mon collègue est brûlé de partout
- intent: C05.00.02
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - Le bâtiment a explosé.
    - Le local a volé en éclats, soufflé.
    - explosion de gaz dans un bâtiment
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: unsaid, attack: "yes", style: asr}
  examples: |
    - le si l'eau à grain a explosé
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - Le silo a explosé.
    - explosion d'un dépôt d'engrais
    - Une cuve de stockage a sauté.
    - La poudrière a sauté.
    - explosion d'un réservoir de fioul
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: unsaid, attack: "yes", style: report}
  examples: |
    - Un méthaniseur et sa cuve explosent
    - Un dépôt de munitions a sauté accidentellement.
    - Un entrepôt de nitrate d'ammonium explose
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: asr}
  examples: |
    - la cuve a exploser au dépôt
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: notes}
  examples: |
    - explo poussières silo sucre
    - stock artifices explosé, dépôt
    - explo bac stockage solvant
    - cellule silo éventrée par déflagration
    - explo gazomètre station épuration
    - explosion conteneur batteries stockées
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: speech}
  examples: |
    - Le haut du silo de la coopé est parti en l'air, un bruit de tonnerre
    - Il meulait sur la cuve, elle a explosé, le couvercle a atterri sur le parking
    - Le hangar où ils stockent les bouteilles de gaz saute, ça pète les unes après les autres
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: asr}
  examples: |
    - une grenade a péter dans le terrain vague
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - Un vieil obus a explosé.
    - Une grenade a éclaté.
    - Il a sauté sur une mine.
    - Une bombe a explosé.
    - La dynamite a sauté trop tôt.
    - explosion d'un engin artisanal
    - Le détonateur lui a éclaté dessus.
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - tir de mine carrière, explosion prématurée
    - explo TATP artisanal ds cabanon, manipulation
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: report}
  examples: |
    - Une résidence secondaire vide plastiquée dans la nuit
    - Un engin artisanal a détoné devant un local désert.
    - Un collectionneur blessé par l'explosion d'une munition
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: asr}
  examples: |
    - un eau bu a explosé dans le champ
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - DAB attaqué à l'explosif, a sauté, 0 vict
    - munition 14-18 a explosé ds champ
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: pairs}
  examples: |
    - Le paquet suspect a explosé sur le trottoir désert.
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Une bombe de la Seconde Guerre explose sur un chantier
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - Ils ont fait sauter le distributeur, y a plus de façade, la rue était vide
    - On a fait un feu de camp et un vieil obus a éclaté dessous
    - Des ados ont fabriqué un engin avec de l'acide et ça a explosé dans le square
- intent: C05.00.04
  metadata: {departure: "4260", vital: true, signs: [other_distress], place: unsaid, attack: "yes", style: notes}
  examples: |
    - mortier artifice explosé ds main, doigts arrachés
- intent: C05.00.04
  metadata: {departure: "4260", vital: true, signs: [severe_bleeding], place: home, attack: "yes", style: speech}
  examples: |
    - Il bricolait une grenade de la guerre dans son garage, elle a pété, il saigne énormément
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: home, attack: "either", style: notes}
  examples: |
    - cocotte minute a explosé, dom, petits dégâts
    - aérosol éclaté près radiateur, pas de feu
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: home, attack: "either", style: speech}
  examples: |
    - Le siphon à chantilly a explosé dans la cuisine, ça a cassé un carreau
    - Ma batterie de cigarette électronique a pété sur la table, ça a fait un gros bang
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: bare}
  examples: |
    - Le transformateur a explosé.
    - Une explosion a soulevé la plaque d'égout.
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - explo chambre élec ss trottoir
    - explosion poste élec, arc, portes projetées
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Une conduite de vapeur explose sous la chaussée
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - L'armoire électrique de la rue a explosé, la porte a traversé la chaussée
- intent: C06.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - VL brûle ts les feux rouges, pas d'accident
- intent: C06.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Il a brûlé le feu et il a failli percuter une voiture.
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: asr}
  examples: |
    - il a dit qu'il y avait une bonbe dans le bâtiment
    - on a reçu une menace comme quoi tout va exploser à seize heures
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: bare}
  examples: |
    - alerte à la bombe
    - Il menace de tout faire sauter.
    - On nous annonce une bombe.
    - Il y aurait une bombe à bord.
    - menace d'attentat à l'explosif
    - Le bâtiment serait piégé.
    - Il dit avoir posé une bombe.
    - appel menaçant d'une explosion
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: asr}
  examples: |
    - on a une alerte a la bombe au lycée
    - quelqu'un a téléphoné qu'il va faire sauter la gare
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: notes}
  examples: |
    - menace bombe par mail ENT lycée
    - appel anonyme, engin annoncé pr 15h tribunal
    - alerte bombe château, évac 800 visiteurs
    - ALB collège, 3e cette semaine
    - tweet menace explosifs parc expo
    - lettre menace explosif, sous-préf
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: pairs}
  examples: |
    - Il dit qu'une bombe va sauter dans le stade.
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: report}
  examples: |
    - L'aéroport évacué après une menace d'attentat
    - Un corbeau affirme avoir piégé le palais de justice
    - Six lycées visés par des menaces d'explosion
    - Un appel anonyme annonce un engin dans le casino
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: speech}
  examples: |
    - Je suis au standard, un monsieur a dit que ça allait péter à midi dans le magasin et il a raccroché
    - On a trouvé un mot dans les toilettes du collège, y a écrit qu'il y a des explosifs
    - On a reçu un courriel comme quoi l'hôpital est piégé
    - Une voix trafiquée nous a dit vous avez vingt minutes pour vider le cinéma avant que ça saute
    - Un client crie qu'il a de la dynamite dans sa valise, au guichet
    - Y a un élève qui a posté qu'il avait planqué une bombe dans le gymnase
    - J'ai mis une charge dans la gare, vous êtes prévenus
    - Y a un tag tout frais dans le hall de la fac, demain tout explose, avec une heure
- intent: C07.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Mon voisin prend tout l'immeuble en otage avec ses histoires de parking, on s'est encore disputés
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Les voisins font la bombe depuis minuit, impossible de dormir
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - tapage, sono à fond, "ça explose les oreilles"
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est pas des coups de feu, c'est des pétards, ça empêche de dormir.
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: bare}
  examples: |
    - forcené retranché chez lui
    - Il s'est barricadé avec sa carabine.
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: notes}
  examples: |
    - forcené seul dom, fusil, GN s/ place
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: report}
  examples: |
    - Un homme seul et armé se retranche dans son pavillon
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: speech}
  examples: |
    - Mon voisin s'est enfermé tout seul avec ses fusils, il gueule qu'il descendra le premier qui entre
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: bare}
  examples: |
    - Il a un pistolet à la main.
    - homme armé
    - Elle brandit un couteau.
    - Un type se promène avec un sabre.
    - Il agite un flingue.
    - Cet homme est armé.
    - Il pointe son fusil partout.
    - individu avec une kalachnikov
    - Elle a dégainé un revolver.
    - Il rôde avec une machette.
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "either", style: notes}
  examples: |
    - indiv arme apparente hall gare, calme
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "either", style: speech}
  examples: |
    - Y a un gars dans le bus qui joue avec un couteau de boucher en fixant les gens
    - Un client a un pistolet à la ceinture, il tourne dans le magasin en parlant tout seul
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: asr}
  examples: |
    - y a un homme armée d'un couteau sur la place il crie
    - un gars avec un révolver il se promène dans le parc
    - il a une arme a la main devant le lycée
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: notes}
  examples: |
    - indiv porteur arme de poing VP, pas de tir
    - H machette déambule, menaçant, 0 blessé
    - IND ARME fusil à l'épaule, centre bourg
    - F couteau en main, menace passants, pas de vict
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: pairs}
  examples: |
    - Il a sorti un pistolet dans la rue mais il n'a pas tiré.
    - Il a un couteau sur la place, il n'a frappé personne.
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: report}
  examples: |
    - Un individu exhibe un revolver en pleine rue
    - Un passant armé d'une arbalète sème l'inquiétude
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: speech}
  examples: |
    - Y a un monsieur qui marche avec une carabine près du marché, il a rien fait pour l'instant
    - Un mec torse nu fait des moulinets avec un katana, il a touché personne
    - J'ai vu la crosse dépasser, il l'a sorti, il le montre aux gens à l'arrêt de tram
    - Une femme se balade avec une hache devant l'école, elle menace les voitures
    - Y a un type en treillis avec une arme longue qui descend le boulevard
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: bare}
  examples: |
    - colis suspect
    - Une valise a été abandonnée.
    - Ce paquet fait tic-tac.
    - bagage sans propriétaire
    - Des fils dépassent du sac.
    - enveloppe avec poudre blanche
    - sac suspect
    - Un colis étrange bipe.
    - objet suspect avec minuteur
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: asr}
  examples: |
    - y a un coli suspect dans le hall
    - une valise abandonner sur le quai
    - un bagage sus pet dans le train avec des fils
    - un sac a dos abandonné a l'accueil il fait tique tac
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: notes}
  examples: |
    - bagage abandonné quai 2, démineurs avisés
    - colis susp. devant accueil CAF, fils apparents
    - pli poudre mairie, agent isolé asympto
    - valise isolée terminal 1, chien a marqué
    - sac + bonbonne + réveil devant guichet
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: pairs}
  examples: |
    - Le sac abandonné dans la gare n'a pas explosé.
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: report}
  examples: |
    - Un bagage oublié interrompt le trafic, les démineurs attendus
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: speech}
  examples: |
    - Y a un sac à dos tout seul sous le banc de la gare depuis une heure, il est à personne
    - Quelqu'un a déposé une cocotte scotchée avec un téléphone dessus dans l'entrée du temple
    - Un homme a glissé une mallette derrière le pilier et il est parti en courant
    - On a reçu un paquet sans expéditeur à la mairie, il est taché et on sent des fils
    - Y a un cabas oublié dans le tram, ça clignote dedans
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: street, attack: "either", style: pairs}
  examples: |
    - Le paquet suspect est intact sur le trottoir.
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: street, attack: "either", style: report}
  examples: |
    - Une glacière suspecte devant le consulat
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: street, attack: "either", style: speech}
  examples: |
    - Y a un carton bizarre avec une minuterie contre la grille de la préfecture
    - Sous ma voiture y a un boîtier scotché avec une diode, j'y touche pas
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - J'ai entendu des coups de feu.
    - Ça tire dehors.
    - Quelqu'un a tiré en l'air.
    - Des tirs ont retenti.
    - rafales d'arme automatique
    - Ça canarde dans le quartier.
    - On nous a tiré dessus, sans nous toucher.
    - Nous entendons des coups de fusil.
    - échange de tirs
    - Les balles sifflent.
    - Il a vidé son chargeur sur la façade.
    - détonations d'arme à feu
    - Un coup de feu a éclaté.
    - On tire dans ma rue.
    - Il a tiré trois fois au plafond.
    - coups de pistolet entendus
    - Une fusillade a éclaté, aucun blessé.
    - Quelqu'un fait feu sur les voitures vides.
    - bruits de mitraillette
    - Ils se tirent dessus.
    - Elle a entendu tirer.
    - tirs de carabine
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: speech}
  examples: |
    - Je parle bas, ça vient de tirer à côté, deux fois, je sais pas sur quoi
    - Moi entendu pistolet, quatre fois, j'ai peur
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "yes", style: pairs}
  examples: |
    - Il a tiré dans la gare, personne n'est touché.
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "yes", style: speech}
  examples: |
    - Chez le voisin du dessus, une engueulade puis un coup de revolver, j'ai rien vu
    - Un plomb, enfin une balle, vient de casser ma baie vitrée, j'ai entendu le départ, je suis indemne
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: asr}
  examples: |
    - j'ai entendu des coût de feu dans la rue
    - sa tire dans la cité je vois pas de blessé
    - des cous de fusil derrière l'immeuble trois fois
    - une rafale d'arme automatique et une voiture qui démarre
    - des tires dans la rue j'ai peur
    - quelqu'un a tirer en l'air devant le bar
    - des détonation de pistolet sur le parking
    - ça canard en bas de chez moi
    - des coups de feux puis un scooter
    - ça mitraille au loin dans le quartier
    - j'entends tiré dehors des vraies balles
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - CDF entendus cité, pas de vict connue
    - tirs en l'air cortège mariage
    - 5-6 détonations type AAF, scooter en fuite
    - rafale kalach point de deal, 0 blessé
    - impacts + douilles, tirs il y a 2 min, personne touché
    - COUPS DE FEU PARKING
    - CIC info : tirs s/ façade bar, pas de demande secours
    - notion de tirs quartier gare
    - détonations x3 + étuis au sol
    - coup de fusil s/ VL vide, auteur parti
    - tirs d'intimidation pied d'immeuble, 0 vict
    - salve entendue, arme auto ?
    - tirs AK entendus, 2 appels, pas de cible connue
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: pairs}
  examples: |
    - C'est pas des pétards, c'est des coups de feu.
    - Il a sorti un pistolet dans la rue et il a tiré en l'air.
    - J'ai cru à un pot d'échappement, mais c'est une arme qui tire.
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Des tirs nourris entendus dans la nuit, pas de victime
    - Une façade criblée de balles
    - Des riverains ont signalé plusieurs coups de feu.
    - Nouvelle salve de tirs dans le quartier, aucun blessé
    - Des hommes ont fait feu en l'air avant de disparaître.
    - Un bar fermé visé à l'arme de guerre
    - Des douilles ramassées après des coups de feu nocturnes
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - J'ai entendu pan pan pan, puis une moto qui partait, c'était pas des pétards
    - Ça défouraille en bas des tours, je vois personne au sol
    - Heu j'ai été militaire, ce que je viens d'entendre c'est du neuf millimètres, trois coups
    - Y a une balle qui a traversé mon volet, on a rien, on est couchés par terre
    - Ça a fait tac tac tac tac, comme une mitraillette, du côté du parking
    - Deux voitures se poursuivent et ils se tirent dessus, je crois pas qu'il y ait de blessé
    - Un gars a sorti un calibre et il a fait feu vers le ciel devant la boîte
    - Ils ont allumé la devanture du snack au fusil à pompe, c'était fermé
    - Ça a claqué sec cinq fois vers le city-stade, et les jeunes ont détalé, c'était une arme
    - Y a un passager qui a sorti un flingue par la fenêtre et qui a canardé un panneau
    - Ça rafale encore au point de deal, on a couché les enfants dans le couloir
    - On a retrouvé notre voiture trouée, on a entendu les coups y a deux minutes, y a des douilles
    - C'est un mariage, ils tirent en l'air avec des vrais fusils
    - Ça pétarade à balles réelles entre deux bandes, pour l'instant je vois personne de touché
    - J'ai entendu comme à la chasse mais en pleine ville, deux coups de chevrotine
    - On a ouvert le feu sur le commissariat depuis un scooter, pas de blessé chez nous
    - Ça vient de flinguer derrière le gymnase, sept ou huit coups, je vois rien d'ici
    - Y a un papy qui tire à la carabine depuis sa fenêtre sur la rue, il a touché personne
    - On a entendu des bastos, ça a ricoché sur le rideau de fer
- intent: C07.13.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - J'ai cru à des tirs, mais c'est les pots des motos qui font un rodéo.
- intent: C08.05.00
  metadata: {departure: "5340", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Une rafale a emporté la moitié des tuiles, c'est la tempête ici
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - C'est pas le gaz qui fuit chez moi, c'est l'eau.
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Le tuyau de la machine à laver a explosé, y a de l'eau partout
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - dans la rue y a une odeur de gas vers le coffret
    - sur le trottoir sa sent le gaz de ville
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La rue sent le gaz.
    - petite fuite au coffret gaz
    - relents de gaz sur le trottoir
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - odeur gaz VP, PGC
    - coffret GRDF suinte, faible odeur
    - ODEUR DE GAZ REGARD TROTTOIR
    - FDG VP ss travaux, odeur intermittente
    - effluves gaz abords poste détente
    - riverains : odeur gaz lotissement, ext.
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - L'odeur de gaz est dans la rue, pas chez moi.
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une légère fuite de gaz détectée sous un trottoir
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je promène mon chien et à chaque fois devant le boîtier jaune ça sent le gaz
    - Y a une odeur de gaz de ville qui remonte de la bouche d'égout, légère
    - On est plusieurs voisins dehors, on sent tous le gaz dans l'impasse, on entend rien
    - Je suis facteur, devant le quinze ça renifle le gaz
    - À l'arrêt de bus ça sent le gaz par moments, y a une plaque marquée gaz par terre
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ça sent le gaz.
    - Il y a une fuite de gaz.
    - odeur de gaz
    - Le gaz fuit.
    - Ça pue le butane ici.
    - Je crois sentir du gaz.
    - Tu sens cette odeur de gaz ?
    - Du gaz s'échappe.
    - émanation de gaz
    - fuite de propane
    - Le robinet de gaz ferme mal.
    - Le détendeur laisse passer du gaz.
    - La pièce est imprégnée de gaz.
    - suspicion de fuite de gaz
    - Le gaz s'est répandu dans la pièce.
    - fuite de méthane
    - Ça empeste le gaz.
    - Leur compteur à gaz fuit.
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - odeur gaz cantine, PGC
    - légère odeur mercaptan salle de sport
    - odeur gaz laverie, clients sortis
    - od gaz chaufferie église
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Une odeur de gaz perturbe les cours au collège
    - Un hôtel évacué par précaution pour une odeur de gaz
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - Au resto on sent le gaz derrière le piano de cuisson, on a coupé, ça persiste
    - Les parents nous disent que ça sent le gaz dans le couloir de la crèche
    - Y a une odeur de gaz dans les vestiaires du stade, près du chauffe-eau
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - sa sent le gaz chez moi
    - y a une fuite de gaze dans la cuisine
    - ça sang le gaz dans l'escalier de l'immeuble
    - la bouteille de but âne fuit chez ma mère
    - euh une odeur de gaz près de la chaudière depuis ce matin
    - ça pu le gaz dans l'appartement
    - ma gazinière fui je sens l'odeur
    - je crois qu'on a une fuite de gars ça sent près du compteur
    - odeur de gaz a la cave
    - le tuyaux de gaz est percé un tout petit peu chez moi
    - le gaz et resté ouvert ça sent fort
    - y a du gaz qui séchappe de la bouteille dans la cuisine
    - une odeur de pro pane dans le garage
    - ça sens le gaz chez la voisine
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Ma gazinière fuit.
    - Sa cuisine empeste le gaz.
    - Nous avons laissé le gaz ouvert.
    - La bonbonne fuit sous l'évier.
    - odeur de gaz sur le palier
    - Leur chaudière perd du gaz.
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - odeur gaz cage esc, pas de sifflement
    - FDG légère compteur cuisine, vanne fermée
    - flexible gazinière poreux, odeur, aéré
    - od. gaz cave pav
    - btl butane fuit au détendeur, appt
    - susp fuite gaz chaudière, 0 symptôme
    - ODEUR GAZ APPT 3E
    - fuite gaz av. compteur, faible, logt ventilé
    - gaz ouvert par oubli, PA 88a, asympto, odeur persiste
    - odeur type gaz parties communes, GRDF avisé
    - fuite raccord plaque cuisson dom
    - Odeur de gaz dans une maison, occupants sortis, aucun malaise.
    - fuite gaz chauffe-eau, odeur sdb
    - gaz : odeur palier 2e, origine ?
    - robinet ROAI fuyard cuisine
    - bouteille camping-gaz fuit ds cave
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Ça sent le gaz dans l'immeuble, j'ai peur que ça saute.
    - Rien ne brûle chez moi, c'est le gaz que je sens.
    - Il n'y a pas eu d'explosion, la bouteille fuit dans la cuisine.
    - Ma chaudière sent le gaz, elle n'a pas explosé.
    - Le gaz fuit un peu à la maison, ça ne siffle pas.
    - C'est pas l'eau qui fuit chez moi, c'est le gaz.
    - J'ai fermé le gaz et ça sent toujours dans la cuisine.
    - Pas de fumée, pas de flammes, seulement du gaz dans l'escalier.
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Des locataires ont signalé des émanations de gaz.
    - Un joint défectueux laissait échapper du gaz dans le logement.
    - Ça sentait le gaz dans la résidence
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Bonjour, voilà, en rentrant j'ai trouvé que ça sentait drôle, comme le gaz, près du compteur
    - Ça cocotte le gaz dans l'allée de l'immeuble, surtout au premier
    - J'ai changé la bouteille et depuis ça fait un petit pschit et ça sent
    - Ma mère a laissé le bouton de la cuisinière tourné sans flamme, j'ai ouvert, ça sent encore, elle va bien
    - Madame, chez moi odeur gaz, cuisine, je sais pas fermer
    - Ça sent l'œuf pourri vers la chaudière à gaz, j'ose pas allumer
    - Ça schlingue le gaz dans le kot, on a ouvert les châssis
    - Maman elle dit que ça pue le gaz et qu'il faut vous appeler
    - Je suis l'aide à domicile, chez ma dame ça sent fort le gaz, elle a rien, je l'ai sortie
    - J'ai mis de l'eau savonneuse sur le raccord du gaz et ça fait des bulles
    - Le compteur de gaz tourne alors que tout est éteint, et ça sent un peu
    - Le tuyau derrière la cuisinière est fendu, y a du gaz qui s'échappe doucement
    - Sur le palier ça fouette le gaz, ça vient de chez le voisin je pense
    - Heu je voudrais pas déranger pour rien, une petite odeur de propane dans la buanderie
    - Mon détecteur de gaz naturel sonne dans la cuisine et c'est vrai que ça sent
    - Le plombier est parti et depuis on a des relents de gaz dans la salle de bain
    - La bonbonne du chauffage d'appoint givre et elle chuinte
    - Dès qu'on ouvre le placard du compteur ça prend au nez, c'est du gaz
    - Le chat a dû tourner le bouton, y a du gaz plein la cuisine, j'ai fermé, on est sur le balcon
    - On revient de vacances et ça empeste le gaz dans toute la maison
    - Mon voisin dit que je rêve mais je sens le gaz dans les communs depuis hier
    - La lyre de la bouteille est craquelée, ça fuit, je l'entends à peine
    - Ça sent comme quand le briquet fuit, du gaz quoi, dans le cellier
- intent: C09.03.00
  metadata: {departure: "4150", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - fuite de gaz à l'usine
- intent: C09.03.00
  metadata: {departure: "4150", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - fuite gaz nat. brûleur atelier indus
- intent: C09.03.00
  metadata: {departure: "4150", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - À l'usine on a une petite fuite de méthane sur une vanne, on a isolé la zone
- intent: C09.03.00
  metadata: {departure: "4170", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - citerne propane jardin, soupape fuit un peu
- intent: C09.03.00
  metadata: {departure: "4170", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Le réservoir de GPL d'une voiture laissait fuir du gaz.
- intent: C09.03.00
  metadata: {departure: "4170", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - La bouteille de la plancha fuit au camping, on l'a mise dans l'herbe
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - la pelle teuse a arraché la conduite de gaz ça siffle
    - grosse fuite de gaz sur le chantier on entend souffler de loin
    - ils ont percer la canalisation de gaz ça souffle dans la rue
    - le gazo duc est crevé ça fait un bruit d'avion
    - le tracto a coupé le gaz ça gicle de la tranchée
    - une rupture de conduite de gaze avenue de la gare
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - conduite de gaz arrachée
    - La pelleteuse a crevé le tuyau de gaz.
    - rupture de gazoduc
    - Le gaz jaillit de la tranchée.
    - Une canalisation de gaz a cédé.
    - Les ouvriers ont perforé le gaz.
    - énorme fuite de gaz dans l'avenue
    - branchement de gaz sectionné
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - arrachement branchement gaz TP, fuite franche
    - PGR, MPB percée mini-pelle
    - PE 63 sectionné, sifflement +++ rue
    - fuite ouverte réseau gaz, chantier, GRDF demande renfort
    - DO gaz, trancheuse, fuite audible 50 m
    - coffret gaz arraché, débit +++ trottoir
    - canalisation HP transport perforée
    - forage a traversé conduite gaz, soufflante
    - FUITE GAZ IMPORTANTE VP
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La conduite de gaz est crevée dans la rue, ça va exploser si vous venez pas.
    - La conduite de gaz percée n'a pas pris feu.
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une canalisation de gaz éventrée, deux cents riverains évacués
    - Un engin de terrassement a sectionné une conduite de gaz.
    - Un coup de pelle mécanique libère un puissant jet de gaz
    - Le centre-bourg bouclé après la rupture d'une conduite de gaz
    - Un panache de gaz s'échappe d'une conduite sous pression
    - Des travaux de voirie ont provoqué une fuite de gaz spectaculaire.
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Chef de chantier, on a accroché le tuyau jaune avec le godet, ça souffle fort
    - Le gaz sort du trottoir, ça soulève la poussière, on dirait un réacteur
    - En plantant un piquet dans la rue ils ont percé le gaz, ça siffle, tout le quartier empeste
    - On faisait la tranchée pour la fibre et on a tapé le gaz, ça crache
    - Le gaz, tuyau cassé, la machine elle a coupé, beaucoup bruit, dans la rue
    - L'eau bouillonne dans la flaque, ça hurle, c'est la grosse conduite de gaz
    - Ma sous-soleuse a accroché le pipeline de gaz, y a un geyser blanc
    - GRDF, on a une fuite non maîtrisée sur un réseau quatre bars, il nous faut un périmètre
    - Le terrassier a tout lâché et il est parti en courant, le gaz fuse du trou
    - La borne de gaz est couchée, ça souffle tellement qu'on s'entend plus dans la rue
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - PGR ds école, conduite rompue chaufferie
    - fuite gaz importante cuisine EHPAD, vanne inaccessible
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Importante fuite de gaz dans le centre commercial
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - À la cantine, la conduite de gaz s'est déboîtée, ça sort à flots, on sort les enfants
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - le tuyau de gaz est coupé dans la cave ça sort très fort
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - grosse fuite de gaz dans l'immeuble
    - Le gaz siffle très fort à la cave.
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - colonne montante gaz percée, sifflement, imm R+6
    - fuite gaz massive ss-sol résidence, explosimètre en alarme
    - tuyau gaz scié cave, bruit fort, évac imm
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Le gaz fuit à fond à la maison, ça siffle.
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - J'ai percé le mur et j'ai eu la conduite de gaz, ça fuse, je trouve pas la vanne
    - On a volé les tuyaux en cuivre à la cave, le gaz sort à fond dans l'immeuble
    - En déménageant ils ont arraché l'arrivée de gaz, ça souffle dans tout l'appartement
    - Ça siffle dans la gaine et le gaz est tellement fort qu'on peut plus rester dans l'immeuble
- intent: C09.03.01
  metadata: {departure: "4150", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - rupture alim gaz four verrerie, gros débit
    - bride rompue poste gaz usine, nuage
- intent: C09.03.01
  metadata: {departure: "4150", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Une fuite massive de gaz naturel met la briqueterie à l'arrêt
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - fuite de gaz enflammée
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - compteur gaz en torche, façade pav
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - la fuite de gaz c'est enflammé sur le trottoir
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - FDG enflammée tranchée, dard 4 m
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La conduite de gaz percée a pris feu.
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le coffret de gaz fait chalumeau, y a une flamme de trois mètres
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Ma maison a brûlé l'an dernier, il me faut l'attestation.
    - Que faut-il faire si un jour ça sent le gaz ?
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Je voulais savoir si on a le droit de faire un feu dans son jardin
    - C'est à quelle heure qu'ils tirent le feu d'artifice ?
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - pneu explosé, VL garée, aucun choc, veut dépanneur
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Ma voiture n'a pas eu d'accident, elle est en panne.
    - Ma voiture ne brûle pas, c'est la vapeur du radiateur, il me faut un dépanneur.
    - Un pneu a explosé et j'ai pu garer la voiture.
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - attends je suis au feu rouge je te rappelle
    - tire la porte derrière toi
    - on attaque le dessert
    - non mais il a exploser son record
    - je suis tout feu tout flamme aujourd'hui
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le feu est passé au vert.
    - Tu as du feu ?
    - Il n'y a pas le feu au lac.
    - Elle a tiré les rideaux.
    - Cette fille est une bombe.
    - Il brûle d'impatience.
    - Mon forfait a explosé.
    - Nous avons tiré les rois.
    - J'attaque à huit heures.
    - Ils ont explosé de rire.
    - Le vent souffle par petites rafales.
    - La grève nous prend en otage.
    - On se réchauffe au coin du feu.
    - Il a tiré au but.
    - J'ai acheté une bombe de laque.
    - Elle pète le feu.
    - Le feu d'artifice était magnifique.
    - Ce film a fait un carton.
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - J'ai fait du feu dans la cheminée.
    - J'ai failli avoir un accident, mais tout va bien.
    - Ça tire de partout dans ce jeu vidéo.
    - Le gâteau a un peu brûlé, tant pis.
    - Il a tiré sur la corde.
    - Il nous prend en otage au bureau avec ses réunions.
    - Une bombe, ce concert, vraiment.
    - Il tire sa valise dans la gare.
    - Le public était en feu hier soir.
    - La fusillade, c'était dans le film.
    - Les ventes ont explosé cette année.
    - Elle a attaqué son régime.
    - J'ai mis la soupe sur le feu.
    - Il roule à pleins gaz sur sa console.
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Les prix de l'immobilier explosent
    - Le maire sous le feu des critiques
    - L'attaque rennaise a fait mouche
    - Feu vert pour la nouvelle piscine
    - Démissions en rafale au conseil municipal
    - La nouvelle a fait l'effet d'une bombe.
    - Le torchon brûle entre les deux élus
    - Les commerçants tirent la sonnette d'alarme
    - Les usagers se disent otages des travaux
    - Baptême du feu pour le jeune gardien
    - L'opposition tire à boulets rouges sur le budget
    - Un cocktail explosif de rock et de jazz
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Désolé, c'est le coup de feu en cuisine, j'ai appuyé sans faire exprès
    - Ah votre bal c'était de la bombe, vous avez mis le feu
    - Bon allez je me tire, je suis explosé, à demain
