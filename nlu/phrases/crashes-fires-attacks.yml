# Model-written and model-labelled. nlu/README.md explains the labels.
version: "3.1"
nlu:
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP faible cinétique [1 BL](victims,severity:light,injured)
    - avp [2 UR](victims,severity:light) [conscients](conscious), ville
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], place: street, attack: "no", style: notes}
  examples: |
    - [F 34a](age) AVP choc AR, cervicalgies, sortie seule
    - [H 52 ans](age) ceinturé, collision à 30 km/h, dermabrasions airbag
    - [H 23a](age), AVP, ceinturé, sorti seul, lombalgie, constantes ok
    - Patiente de [45 ans](age), choc arrière à l'arrêt, raideur cervicale isolée.
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Accident au carrefour, finalement il y a [un blessé léger](victims,severity:light,injured).
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], place: street, attack: "no", style: speech}
  examples: |
    - On s'est fait rentrer dedans au cédez-le-passage, la ceinture m'a fait un bleu, j'aimerais être vue
    - C'est un accident de rien du tout mais le monsieur a une [entaille](bleeding) au front
    - Après le choc j'ai un peu la tête qui tourne, on roulait à vingt à l'heure, je suis [sur le trottoir](place:street)
- intent: C01.01.00
  metadata: {departure: "1280", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP NOVI, [12 victimes](victims,injured) mini, [RN](address)
    - collision, une [quinzaine de blessés](victims,injured), demande plan rouge
- intent: C01.01.00
  metadata: {departure: "1280", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a eu une collision énorme au carrefour, je compte douze, [treize blessés](victims,injured), y en a assis partout
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - oui y a un accident la au carrefour je sais pas combien ils sont
    - ils se sont rentré de dans [devant la boulangerie](place:street)
    - bonjour c'est pour un axe ident de la route [rue victor hugo](address)
    - y a eu une colision au [feu rouge](area:town) [en ville](area:town)
    - allô ça vient de cartonner sur l'[avenue](area:town) venez
    - oui euh bonjour alors y a eu un un accident devant chez moi sur la [rue](area:town)
    - on m'est rentrer dedans au stop
    - ça a taper au rond-point de la mairie j'ai pas vu qui
    - un accident de la circulation bout le var gambetta
    - ils se sont en boutis au feu
    - je viens d'avoir un accident je conduisais je sais plus
    - euh un accident euh [sur la route](place:street) devant le stade oui
    - ça c'est percuté au croisement des écoles
    - y a eu un cache entre [deux véhicules](vehicle_count,car) ils se sont tapés
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Il y a eu un accident au carrefour.
    - accident de la route
    - accident de circulation
    - Ils se sont rentrés dedans au stop.
    - collision en [centre-ville](area:town)
    - Ça a cartonné au rond-point.
    - choc latéral sur le [boulevard](area:town)
    - Nous avons eu un accident en roulant.
    - Un chauffard nous a emboutis.
    - accident corporel sur la [voie publique](place:street)
    - Elle a grillé le feu, collision.
    - [Deux véhicules](vehicle_count,car) se sont télescopés.
    - J'ai été témoin d'un accident de la route.
    - On vient de me rentrer dedans.
    - Tom a eu un accident en conduisant.
    - Ils ont eu un terrible accident de circulation.
    - télescopage [avenue de la Gare](address)
    - crash au croisement
    - Le conducteur a perdu le contrôle.
    - Ses freins ont lâché, il a tapé.
    - accident de trajet au volant
    - Elle a été [blessée](injured) dans une collision.
    - Un accident bloque le [boulevard](area:town).
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP ss précision [centre ville](area:town)
    - avp carrefour mairie, bilan inconnu, req de passage
    - ACCIDENT CIRCU [AV DE LA GARE](address) PAS D AUTRE INFO
    - AVP en [agglo](area:town) nb impliqués ?
    - acc [voie publique](place:street), témoin a entendu le choc, ne voit rien
    - CIC demande SP pr accident corpo [bd Voltaire](address)
    - accidnet rond point zone commerciale
    - Collision en [agglomération](area:town), [véhicules](car) et [victimes](injured) non précisés.
    - AVP urbain, req paniquée, 0 info
    - accident circu devant n°18, 2 véh type ?
    - pr avp angle Jaurès/Hugo, 3e appel
    - 15 demande VSAV s/ AVP [en ville](area:town)
    - Accident de la [voie publique](place:street), bilan en attente.
    - AVP devant hôtel de ville, PM s/ place
    - collision [VP](place:street), impliqués en cours de recensement
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est pas une bagarre, c'est un accident de la route.
    - J'ai cru à une explosion, en fait c'est [deux véhicules](vehicle_count,car) qui se sont tapés.
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Violente collision en plein [centre-ville](area:town) ce matin
    - Un accident de la circulation s'est produit à l'angle de deux rues.
    - [Refus de priorité](other_vehicle) : le [boulevard](area:town) coupé après un choc
    - Un choc d'une rare violence au carrefour de la Libération
    - L'accident est survenu à l'heure de pointe, sur les quais.
    - Il [brûle](fire) un stop et provoque une collision
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Oui bonjour heu y a eu un carton juste en bas, au croisement, j'ai pas vu s'il y a des blessés
    - J'ai entendu un coup de frein et puis bam, ça s'est tapé dans ma [rue](area:town)
    - Allô, accident, accident, [devant la pharmacie](place:street), [sur la route](place:street), venez s'il vous plaît
    - Bah je sortais du boulot et y en a un qui a pas marqué le stop, ils se sont pris de plein fouet
    - Il y a eu un crash sur la [chaussée de Mons](address), à hauteur du night-shop, je sais pas vous dire plus
    - Ma fille vient de m'appeler en pleurs, on lui est rentré dedans au feu, je sais pas comment elle va
    - Ça a bugné fort au giratoire, y a des morceaux partout
    - Monsieur moi je conduis, l'autre il vient, il tape moi, grand choc, [centre-ville](area:town)
    - Alors moi je suis le buraliste hein, j'ai rien vu, mais on me dit qu'y a eu un accident au bout de l'[avenue](area:town)
    - Ça a fait un bruit de tôle terrible sous mes fenêtres, y a un klaxon qui reste bloqué
    - Oui c'est la police municipale, on a un accident de circulation [rue des Lilas](address), on n'est pas encore dessus
    - Y en a un qui a pris le sens interdit et paf, nez à nez
    - Je viens de me faire percuter, je sais pas, je tremble, je suis devant la piscine, au volant
    - Ils se sont emboutis à la sortie du parking du Leclerc, y a un attroupement
    - Heu un tamponnage, là, aux quatre chemins, dans le bourg
    - Ma collègue a eu un pépin [sur la route](place:street), un choc, elle est vers la gare, elle a raccroché
    - Il a voulu passer à l'orange et ça a pas loupé, ils se sont chopés
    - Tonton il a fait un accident avec le volant, on est à côté du McDo
    - Excusez-moi, je sais pas si on vous a déjà appelés, pour l'accident en face de la caserne, [sur la route](place:street)
    - Ils faisaient la course sur l'[avenue](area:town) et y en a un qui s'est mis dans le mur
    - Je suis au balcon, je vois [deux véhicules](vehicle_count,car) [en travers](road_obstructed) et du verre partout
    - Y a eu une touchette au feu, mais la dame descend pas, je sais pas ce qu'elle a
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - il a fait des tonnes eau sur la [départementale](area:country)
    - [on est sorti](trapped:no) de la route on est dans le faussé en [pleine campagne](area:country)
    - un [choc frontale](other_vehicle) entre les deux villages je vois pas les gens
    - euh quelqu'un a loupé le virage dans la forêt
    - accident sur la des parts mentale douze
    - il a fait une en bardée et il a fini dans le pré
    - une sortie de route vers le col je vois des phares en bas du talus
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - sortie de route
    - [choc frontal](other_vehicle) sur la [départementale](area:country)
    - Il a fini dans le fossé.
    - Elle a raté le virage.
    - Nous avons fait des tonneaux.
    - perte de contrôle sur verglas
    - Ils sont partis dans le décor.
    - [face-à-face](other_vehicle) sur la [nationale](area:country)
    - Il s'est endormi au volant, accident.
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP [RD 912 hors agglo](address), pas de bilan
    - eCall déclenché, airbags, pas de réponse vocale, rte de campagne
    - sortie de rte ds virage, [D27](address), appel coupé
    - CORG : AVP [RN12](area:country) PK 34, patrouille en route
    - [choc frontal](other_vehicle) ligne droite [entre 2 villages](area:country), cinétique +++
    - détection accident montre connectée, géoloc [départementale](area:country)
    - tonneaux, véh ds champ, occupants ?
    - AVP HA [lieu-dit Les Granges](address)
    - véh accidenté vu par routier, [RD](address), nuit
    - AVP voie express, sens ?
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Spectaculaire sortie de route dans le Cantal
    - Le conducteur a perdu le contrôle dans une courbe, en [rase campagne](area:country).
    - [Nouveau](infant) drame de la route sur la [RN 88](address)
    - Le [véhicule](car) s'est déporté sur la voie opposée de la [départementale](area:country) avant l'impact.
    - Verglas : série de glissades et un accident sur le plateau
    - Un dépassement hasardeux se termine en collision sur la D 938
    - Pour une raison indéterminée, le [véhicule](car) a quitté sa trajectoire entre deux communes.
    - La route a encore frappé : collision à la sortie du hameau
    - Un accident coupe la [départementale](area:country) dans les deux sens
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je viens de passer [sur la route](place:street) du lac, y a des phares dans le fossé, j'ai pas osé m'arrêter
    - On a glissé, on a glissé, on est dans un champ, je sais pas où on est
    - Celui de devant il a doublé et il s'est pris celui d'en face, en [pleine campagne](area:country)
    - Y a eu une embardée [sur la route](place:street) cantonale, je vous appelle du natel, je vois pas les gens
    - Mon fils s'est mis au tas en rentrant de boîte, sur la [départementale](area:country), il m'a juste dit viens
    - Avec la drache il a fait de l'aquaplanage et il a valsé hors de la route, après le village
    - Y a des traces de freinage et la barrière est défoncée, quelqu'un est sorti de la route, vers le moulin
    - Il a tiré tout droit dans l'épingle, je l'ai vu disparaître dans les buissons
    - Centre d'assistance, on a un appel automatique de collision, personne ne répond, c'est sur une [départementale](area:country)
    - Ça a tapé très très fort sur la quatre-voies, entre les deux sorties
    - On a pris une plaque de glace et on a fait le tour, on est sur le côté, en pleine cambrousse
    - Y a eu un grave accident [sur la route](place:street) de la côte, envoyez tout ce que vous avez
    - Mon mari s'est foutu en l'air [sur la route](place:street) en ratant un virage, c'est le voisin qui m'a prévenue
- intent: C01.01.00
  metadata: {departure: "1420", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - Accident, sur la grand-route, ils [sont coincés](trapped), ils [sont coincés](trapped), faut les pinces
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - accident [sur la sept](place:motorway) direction marseille après le péage
    - ça a tapé sur l'[auto](car) route voie du milieu
    - je suis [sur l'a dix](place:motorway) y a un accident devant moi
    - sur l'[autoroute](place:motorway) ils ont tapé la glisse hier
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - accident sur l'[autoroute](place:motorway)
    - Ça a tapé sur l'[A7](place:motorway).
    - collision avant le péage
    - Ils ont percuté la glissière de l'[autoroute](place:motorway).
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - AVP [A6 sens Paris-province PK 212](address)
    - PC [autoroute](place:motorway) signale accident voie de gauche, ss précision
    - acc bretelle [A43](place:motorway), bilan inconnu
    - AVP [A25](place:motorway) échangeur 8, VD neutralisée
    - SANEF : accident PR 88+300
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - [A75](place:motorway) : un accident provoque huit kilomètres de bouchon
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Je suis sur l'[A6 direction Lyon](address), ça vient de taper de l'autre côté, j'ai pas pu voir
    - Y a un accident juste après l'aire de repos sur l'[autoroute](place:motorway), tout le monde pile
    - Sur l'E411 vers Namur y a eu un accident, sur la bande de gauche
    - Patrouilleur [autoroute](place:motorway), j'arrive sur un accident au kilomètre cent douze, je vous rappelle pour le bilan
    - Sous le tunnel de l'[A40](place:motorway) ça s'est percuté, on est tous à l'arrêt
    - Quelqu'un s'est encastré dans la barrière de péage, à pleine vitesse
    - Je suis à la borne orange de l'[autoroute](place:motorway), y a eu un choc deux cents mètres avant
    - Ça vient de se rentrer dedans sur l'[A1 entre Lausanne](address) et Genève
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - c'est un [accident matériel](injured:no) personne n'a mal on fait le constat
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: street, attack: "no", style: asr}
  examples: |
    - on a eu un accrochage on est tous un demne
    - y a pas de blesser c'est que des dégâts on s'est tamponné
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [accident matériel](injured:no)
    - Ce n'est [que de la tôle](injured:no) froissée.
    - [Personne n'a été blessé](injured:no) dans la collision.
    - Nous sommes sortis [indemnes](injured:no) de l'accident.
    - accrochage [sans victime](injured:no)
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AMAT, ts [indemnes](injured:no), transfert 17
    - accident [purement matériel](injured:no), gêne circulation
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Accident au carrefour, je confirme qu'il n'y a [pas de blessé](injured:no).
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Accrochage sans gravité [ni blessé](injured:no) devant le marché
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - On a eu un petit accident, [zéro blessé](victims,injured:no) hein, mais ça bloque la [rue](area:town)
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: street, attack: "no", style: speech}
  examples: |
    - C'est un accrochage, y a que des dégâts, je sais pas si je dois vous prévenir
    - Plus de peur que de mal, on s'est percutés mais on est tous entiers
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], place: street, attack: "no", style: asr}
  examples: |
    - on a tapé ma [voiture](car) par derrière [j'ai un peu mal au](caller_is_victim,injured) coup
    - petit choc [deux voitures](vehicle_count,car) la dame [a mal au](injured) poignet elle est sortie
    - j'ai les serres vicales qui tirent après l'accrochage en [voiture](car)
    - ma [voiture](car) a été tamponner j'ai juste mal a la nuque
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accrochage entre [voitures](car), [un blessé léger](victims,severity:light,injured)
    - L'automobiliste accidenté n'a que des [égratignures](severity:light).
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], place: street, attack: "no", style: bare}
  examples: |
    - [Voiture](car) emboutie, [j'ai mal au](caller_is_victim,injured) cou.
    - coup du lapin en [voiture](car)
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [2 VL](vehicle_count,car), [1 blessé léger](victims,severity:light,injured), pas de piégé
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], place: street, attack: "no", style: notes}
  examples: |
    - conductrice 45a, [VL](car) emboutie au feu, dlr nuque, cs orientée
    - AVP [VL](car) parking, passager [plaie](bleeding) arcade
    - enf 6a en siège [auto](car), choc [VL](car) à basse vitesse, pleure, bosse
    - Accident entre [deux voitures](vehicle_count,car) [en ville](area:town), douleur au poignet, [tous sortis](trapped:no).
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], place: street, attack: "no", style: pairs}
  examples: |
    - [Deux voitures](vehicle_count,car) se sont percutées, quelqu'un est un peu [blessé](injured).
    - [Voiture](car) contre un mur, le conducteur n'est pas coincé, juste une bosse.
    - La [voiture](car) accidentée ne [brûle pas](fire:no), c'est l'airbag qui [fume](smoke), [j'ai mal au](caller_is_victim,injured) pouce.
    - On la croyait incarcérée, elle est sortie de la [voiture](car), elle a une éraflure.
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - [Deux voitures](vehicle_count,car) se heurtent, une sexagénaire [légèrement touchée](severity:light)
    - L'automobiliste, [contusionné](severity:light), s'est extrait seul de l'habitacle.
    - Une mère et son fils [légèrement blessés](severity:light,injured) dans leur [voiture](car) emboutie
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], place: street, attack: "no", style: speech}
  examples: |
    - On m'a tamponné la [voiture](car) à l'arrêt, c'est pas grand-chose mais j'ai la nuque raide
    - Donc voilà, petit [choc entre](other_vehicle) deux autos, la dame [saigne un peu](severe_bleeding:no,bleeding) du nez à cause de l'airbag, [elle marche](on_ground:no)
    - J'ai tapé un plot avec ma Polo, ma copine s'est cogné le genou, on est garés
    - C'est pour un monsieur un peu secoué, sa [voiture](car) a touché la mienne, il a mal à l'épaule, sinon il cause
    - On a eu un accrochage en [voiture](car) et le petit a la lèvre fendue, rien d'autre
- intent: C01.01.01
  metadata: {departure: "1120", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [2 VL](vehicle_count,car) [en travers](road_obstructed) [voie rapide](area:country), [2 BL](victims,severity:light,injured), balisage nécessaire
    - [VL](car) accidentée sortie de virage, [1 UR](victims,severity:light), risque [suraccident](road_obstructed)
    - avp [vl](car), [contusions](severity:light), huile + [débris](road_obstructed) s/ chaussée, circu dense
- intent: C01.01.01
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed", "severity:light"], place: street, attack: "no", style: speech}
  examples: |
    - Les [deux voitures](vehicle_count,car) sont en plein milieu après le virage, on a que des bobos mais ça arrive à toute allure
    - J'ai fait un tête-à-queue, la [voiture](car) bloque la [voie rapide](area:country), j'ai une coupure à la main, faut sécuriser
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: asr}
  examples: |
    - il est un carcéré dans sa [voiture](car) contre le mur
    - je suis coincer dans la [voiture](car) j'ai tapé un arbre
    - la [voiture](car) est retournée elle [peut pas sortir](trapped) la porte et bloquée
    - faut le des incarcérer la [voiture](car) a pris un poteau
    - elle a les jambe bloqué sous le tableau de bord la [voiture](car) est contre l'arbre
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: bare}
  examples: |
    - Elle [est coincée](trapped) dans sa [voiture](car) accidentée.
    - automobiliste [incarcéré](trapped)
    - [voiture](car) contre pylône, [conducteur bloqué](trapped)
    - Il [est prisonnier](trapped) de sa [voiture](car) broyée.
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - [VL seule](other_vehicle:no,car) [1 incarcéré](victims,trapped)
    - [VL](car) c/ platane, cond. piégé MI, [conscient](conscious)
    - désincar à prévoir, [VL](car) ds mur, [F 60a](age) bloquée
    - [voiture](car) s/ toit, 2 occupants ne peuvent s'extraire
    - [1 VL](vehicle_count,car) [1 PIEGE](trapped) CHOC ARBRE
    - Homme de [30 ans](age), [voiture seule](other_vehicle:no,car) contre un mur, [incarcéré](trapped), [conscient](conscious).
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: pairs}
  examples: |
    - [Voiture](car) contre un mur, le conducteur [est coincé](trapped).
    - [Voiture](car) dans le fossé, le conducteur ne [peut pas sortir](trapped).
    - On la croyait sortie, elle est [incarcérée](trapped) dans la [voiture](car).
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: report}
  examples: |
    - Un jeune automobiliste prisonnier de l'épave après avoir heurté un pylône
    - La conductrice de la [voiture](car), [seule en cause](other_vehicle:no), doit être désincarcérée.
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - Je suis dans ma [voiture](car), j'ai pris un arbre, j'ai les jambes prises sous le volant, je [peux pas sortir](trapped)
    - Elle [est pendue](hanging) par la ceinture, l'[auto](car) est à l'envers, les portes s'ouvrent plus
    - Faut le découper, la [voiture](car) est en accordéon contre le mur et lui [il est dedans](trapped), il gémit
    - Il sait plus sortir de son [auto](car), elle est pliée autour du poteau, il est tout calé
    - Le toit de la [voiture](car) est aplati, je vois une main qui bouge, on peut pas l'atteindre, elle a fait ça seule
    - Papa il [est coincé](trapped), la [voiture](car) elle a tapé l'arbre, moi j'ai enlevé ma ceinture
    - [Voiture](car) cassée contre mur, mon frère dedans, pas possible sortir, porte fermée
    - Sa [camionnette](car) a pris le coin de la grange, il a le [pied broyé](crushed) dans les pédales, il [est bloqué](trapped)
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped, unconscious], place: street, attack: "no", style: notes}
  examples: |
    - [VL](car)/poteau [H 20a](age) [incarcéré](trapped) inco
    - monospace ds arbre, [conductrice coincée](trapped) [aréactive](conscious:no)
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: asr}
  examples: |
    - [deux voitures](vehicle_count,car) de face le monsieur [est coincé](trapped) de dans
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: bare}
  examples: |
    - [deux voitures](vehicle_count,car), [un incarcéré](victims,trapped)
    - [frontal](other_vehicle) entre autos, [passagère coincée](trapped)
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - [frontal](other_vehicle) [2 VL](vehicle_count,car), [2 incarcérés](victims,trapped)
    - [VL/VL](other_vehicle,car) HAUTE CINETIQUE [1 PIEGE](trapped)
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], facts: ["other_vehicle"], place: street, attack: "no", style: notes}
  examples: |
    - choc lat. [berline](car)/SUV, portière enfoncée, [passager prisonnier](trapped)
    - [VL](car)/VUL fronto-latéral, conductrice encastrée
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: report}
  examples: |
    - [Choc frontal](other_vehicle) entre [deux voitures](vehicle_count,car) : deux [personnes piégées](trapped) dans les tôles
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - [Deux voitures](vehicle_count,car) de face, oh là là, y a une [dame coincée](trapped), le moteur lui est rentré dessus
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], facts: ["other_vehicle"], place: street, attack: "no", style: speech}
  examples: |
    - Le Kangoo a enfoncé le côté de la Mégane, on arrive pas à dégager le passager
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped, unconscious], facts: ["other_vehicle"], place: street, attack: "no", style: speech}
  examples: |
    - C'est deux autos, c'est horrible, le jeune [est bloqué](trapped) dans la ferraille et il répond plus
- intent: C01.01.01
  metadata: {departure: "1230", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [VL](car) [c/ tracteur](other_vehicle,machinery) agricole
    - [voiture](car) ds remorque ensileuse, [1 blessé](victims,injured)
- intent: C01.01.01
  metadata: {departure: "1230", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: notes}
  examples: |
    - AVP [VL](car) / [tractopelle](machinery), sortie chantier
- intent: C01.01.01
  metadata: {departure: "1230", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: report}
  examples: |
    - Une [voiture](car) s'empale sur la fourche d'un [engin agricole](machinery)
- intent: C01.01.01
  metadata: {departure: "1230", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: speech}
  examples: |
    - Une [voiture](car) s'est prise dans la herse d'un [tracteur](machinery) qui tournait, le conducteur a l'air sonné
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], facts: ["steep_ground"], place: street, attack: "no", style: asr}
  examples: |
    - la [voiture](car) est partie dans le rat vin tout en bas
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La [voiture](car) a basculé dans le [ravin](steep_ground).
    - [auto](car) suspendue [au-dessus du vide](steep_ground)
    - Sa [camionnette](car) a dévalé le [précipice](steep_ground).
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], facts: ["steep_ground"], place: street, attack: "no", style: notes}
  examples: |
    - [VL](car) 30 m en contrebas, accès corde
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [voiture](car) [en équilibre](steep_ground) s/ parapet, col
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La [voiture](car) a quitté la route, elle est dans le [ravin](steep_ground).
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], facts: ["steep_ground"], place: street, attack: "no", style: report}
  examples: |
    - Leur [voiture](car) fait une chute de quarante mètres dans les gorges
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], facts: ["steep_ground"], place: street, attack: "no", style: speech}
  examples: |
    - Une [voiture](car) a sauté le muret dans les gorges, je la vois tout en bas, on peut pas descendre
    - Le [fourgon](car) tient que par un sapin au bord du dérupe, il a quitté la route du col
- intent: C01.01.01
  metadata: {departure: "1250", vital: false, signs: [], facts: ["in_water"], place: street, attack: "no", style: asr}
  examples: |
    - une [voiture](car) vient de tomber dans la scène depuis le quai
- intent: C01.01.01
  metadata: {departure: "1250", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une [voiture](car) est [tombée dans le canal](in_water).
    - Leur [auto](car) a [plongé dans l'étang](in_water).
    - [voiture à l'eau](in_water,car)
- intent: C01.01.01
  metadata: {departure: "1250", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La [voiture](car) a quitté la route, elle [est dans l'eau](in_water).
- intent: C01.01.01
  metadata: {departure: "1250", vital: false, signs: [], facts: ["in_water"], place: street, attack: "no", style: report}
  examples: |
    - Une [voiture](car) plonge dans le bassin du port
- intent: C01.01.01
  metadata: {departure: "1250", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - [VL](car) [immergée](in_water) canal, occupant dedans
- intent: C01.01.01
  metadata: {departure: "1250", vital: true, signs: [trapped], facts: ["in_water"], place: street, attack: "no", style: notes}
  examples: |
    - [voiture](car) ds rivière, coule, 2 [pers bloquées](trapped) à bord
- intent: C01.01.01
  metadata: {departure: "1250", vital: true, signs: [trapped], facts: ["in_water"], place: street, attack: "no", style: speech}
  examples: |
    - La [voiture](car) a glissé de la cale, elle s'enfonce, y a quelqu'un qui tape à la vitre dedans
- intent: C01.01.01
  metadata: {departure: "1250", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - On est [tombés dans la rivière](in_water) avec l'[auto](car), l'eau monte, les portes sont bloquées
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - après le choc la [voiture](car) a pris [feu](fire) ils sont sortis
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La [voiture](car) s'est [embrasée](fire) après le choc.
    - accident de [voiture](car) avec [incendie](fire)
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP [2 VL](vehicle_count,car) dt 1 en [feu](fire), [occupants sortis](trapped:no)
    - [VL](car) [embrasée](fire) suite choc c/ muret
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La [voiture](car) [brûle](fire), elle a tapé un arbre avant.
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - La [voiture](car) s'[embrase](fire) après avoir percuté un parapet
- intent: C01.01.01
  metadata: {departure: "1260", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - Elle a tapé et elle s'est [enflammée](fire), la [voiture](car), y a un homme qui [peut pas sortir](trapped), [il hurle](conscious)
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [breathing_distress], place: street, attack: "no", style: speech}
  examples: |
    - Il a pris le volant dans les côtes quand la [voiture](car) a tapé, il [arrive plus à respirer](breathing_distress), [il devient bleu](breathing_distress)
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: notes}
  examples: |
    - AVP [VL](car), conducteur extrait en [ACR](cardiac_arrest), [MCE](cardiac_arrest) en cours
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: speech}
  examples: |
    - On l'a tiré de sa [voiture](car) après le choc, il [respire plus](breathing:no), mon collègue le masse
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [severe_bleeding], place: street, attack: "no", style: notes}
  examples: |
    - avp [voiture](car), [hémorragie](severe_bleeding) cuisse +++ garrot témoin
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [severe_bleeding], place: street, attack: "no", style: speech}
  examples: |
    - La passagère de la [voiture](car) accidentée a le cou ouvert par la vitre, ça gicle
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: asr}
  examples: |
    - il a été éjecter de la [voiture](car) il répond pas
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - [éjecté](severity:serious) [VL](car) après tonneaux, [inconscient](conscious:no), [respire](breathing)
    - AVP [VL](car), passagère sortie par témoins, GCS 6
    - polytrauma AVP [VL](car), [H 25a](age), Glasgow 5, non incarc
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: report}
  examples: |
    - [Éjecté](severity:serious) de sa [voiture](car), il est retrouvé [inanimé](conscious:no) dans un champ
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - Il est passé à travers le pare-brise de la [voiture](car), il est sur le bitume, il bouge pas, il [respire](breathing) je crois
    - La [voiture](car) a fait des tonneaux et une fille a été [éjectée](severity:serious), j'[arrive pas à la réveiller](conscious:no)
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - [deux voiture](vehicle_count,car) ce sont percuté place du marché
    - une [voiture](car) a foncer dans le lampadaire il a perdu le contrôle
    - j'ai eu un accident de [voiture](car) euh devant le lycée
    - une [camion](truck) nette a embouti un taxi
    - une [bagnole](car) a défoncer la vitrine en ratant son créneau
    - deux autos ce sont télescopé [devant l'église](place:street)
    - un four gon [contre une voiture](other_vehicle,car) au croisement
    - ma [voiture](car) a été percuter sur le côté
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - J'ai eu un accident de [voiture](car).
    - [Deux voitures](vehicle_count,car) se sont percutées.
    - Sa [voiture](car) a heurté un lampadaire.
    - Le taxi a [embouti une camionnette](other_vehicle,car).
    - Une [auto](car) a défoncé l'[abribus](place:street).
    - Il a planté sa [bagnole](car).
    - [voiture](car) contre mur
    - Leurs [voitures](car) sont entrées en collision.
    - Un [fourgon](car) s'est encastré dans la vitrine.
    - Ma sœur a crashé sa Clio.
    - Il a bousillé sa [voiture](car) contre un pilier.
    - Nos [voitures](car) se sont tamponnées.
    - Elle a encastré son [auto](car) sous un porche.
    - Une ambulance a [percuté une voiture](other_vehicle,car).
    - Mes parents ont eu un accident d'[auto](car).
    - La décapotable a heurté la barrière.
    - [collision entre](other_vehicle) [deux utilitaires](vehicle_count,car)
    - Tu as démoli la [voiture](car) contre le portail.
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP [2 VL](vehicle_count,car) [rue Pasteur](address)
    - [VL/VL](other_vehicle,car) intersection, état occupants inconnu
    - [VL](car) c/ candélabre [en ville](area:town)
    - VUL ds devanture, perte de contrôle, bilan à venir
    - [vl contre vl](other_vehicle,car) refus de prio
    - AVP VTC / citadine, centre
    - [VL](car) ds [abribus](place:street) vide
    - AVP [3 VL](vehicle_count,car) av. Leclerc
    - VSP [c/ VL](other_vehicle,car) carrefour
    - véh léger c/ pilier pont, OH+, [agglo](area:town)
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Il a brûlé le feu et il a [percuté une voiture](other_vehicle,car).
    - Ma [voiture](car) a explosé la barrière du parking, je sais pas si mon passager a mal.
    - Il y a [trois voitures](vehicle_count,car) dans l'accident, [en ville](area:town).
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Sa [voiture](car) termine sa course dans un salon de coiffure
    - Une citadine et un [utilitaire](car) sont entrés en collision [devant la gare](place:street).
    - Un automobiliste a percuté du mobilier urbain.
    - Ivre, il encastre sa [voiture](car) dans une fontaine
    - Une [voiture](car) folle dévale la [rue](area:town) et percute un muret
    - Deux automobilistes se sont heurtés à une intersection.
    - Il confond frein et accélérateur, sa [voiture](car) finit dans la boulangerie
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Alors y a [deux voitures](vehicle_count,car) qui se sont rentrées dedans devant chez le coiffeur, les gens sont encore assis
    - Une mamie a confondu les pédales, sa [voiture](car) a traversé la grille de la poste
    - Y a une Golf qui vient de s'emplafonner dans le feu tricolore
    - Heu une [camionnette](car) blanche a tapé une petite [auto](car), [avenue Foch](address), ça a fait un de ces bruits
    - Wesh y a un gars il a éclaté sa gova contre le poteau en bas du bloc
    - La [voiture](car) de maman elle a fait boum dans une autre [voiture](car), on est à côté de l'école
    - Une petite rouge a escaladé le terre-plein et elle a couché le panneau, c'est une Fiat, une [voiture](car)
    - Y a une Tesla qui a fini dans mon portail, le conducteur est encore au volant
    - Le [fourgon](car) du plombier a pris trois plots et le mur de l'école
    - Un SUV a tapé un Berlingo, les airbags sont sortis, [rue de la République](address)
    - La [voiture](car) sans permis s'est fait retourner comme une crêpe par une BM
    - C'est l'[auto](car)-école, enfin leur [voiture](car), elle s'est fait enfoncer par derrière
    - Mon char a foncé dans un poteau, pardon, ma [voiture](car), [en ville](area:town)
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a une [voiture](car) sur le toi au bord de la [nationale](area:country)
    - une [auto](car) contre un plat âne à la [sortie du bourg](area:country)
    - la [voiture](car) a glissé sur le vert glas elle est dans le champ
    - un quatre quatre a fait un tonneau [sur la route](place:street) du bois
    - le camping quart s'est renversé sur la [nationale](area:country)
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La [voiture](car) s'est écrasée contre un arbre.
    - [voiture](car) sur le toit
    - Leur break a dérapé dans un champ.
    - Un 4x4 s'est retourné.
    - Le camping-car a versé.
    - Sa caisse a tapé un platane.
    - [utilitaire](car) couché dans le talus
    - La jeep a capoté.
    - L'[auto](car) a fait une embardée.
    - Son monospace gît dans le fossé.
    - [voiture](car) dans un arbre
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [VL seule](other_vehicle:no,car) au fossé [RD6](address)
    - [VL](car) s/ toit [hors agglo](area:country), req ne s'est pas arrêté
    - [1 VL](vehicle_count,car) CONTRE ARBRE ROUTE FORESTIERE
    - [fourgonnette](car) s/ flanc, verglas, ch. vicinal
    - [VL](car) vs sanglier puis talus, pas de bilan
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Accident de [voiture](car) sur la [nationale](area:country), pas sur l'autoroute.
    - Un pneu a explosé et la [voiture](car) a fini au fossé.
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une [berline](car) finit sur le toit dans un champ de colza
    - L'automobile a effectué plusieurs tonneaux à l'écart du bourg.
    - En voulant éviter un cerf, elle précipite sa [voiture](car) contre un chêne
    - Une [fourgonnette](car) fauche un poteau téléphonique en [pleine campagne](area:country)
    - Le coupé a été retrouvé disloqué au pied d'un hêtre.
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a une [bagnole](car) les quatre roues en l'air à la sortie du bois, les roues tournent encore
    - Je suis agriculteur, j'ai une [voiture](car) qui a traversé ma clôture et qui a fait des roulés-boulés dans le pré
    - Une [auto](car) a loupé le tournant, elle est contre un peuplier, j'y vais voir là
    - [Voiture](car) tombée côté route, dans le trou, pas village ici, je sais pas personnes
    - On suit un van qui vient de partir en toupie et de se coucher sur la [nationale](area:country)
    - Je fais ma tournée et je trouve une 206 plantée dans la buse, le moteur est chaud
    - La caravane s'est mise à louvoyer et ça a retourné la [voiture](car), sur la [nationale](area:country)
    - Un pick-up a tapé une vache [sur la route](place:street), le pare-brise est explosé, je sais pas pour le gars
    - Le pneu a éclaté et la [voiture](car) est partie dans les vignes
    - Quatre jeunes dans une Ibiza, ils ont décollé sur le dos d'âne et atterri dans le bois
    - Je ramenais les bêtes, j'ai vu une [auto](car) faire la culbute derrière la haie
    - La Dacia devant nous a mordu l'herbe, elle a traversé et elle s'est fichue dans le talus
    - Ma petite-fille a couché sa [voiture](car) [sur la route](place:street) des crêtes, elle m'a rien dit de plus
- intent: C01.01.01
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - [voiture](car) retournée sur l'[A10](place:motorway)
    - Deux autos se sont heurtées sur l'[autoroute](place:motorway).
- intent: C01.01.01
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - [A4](place:motorway) [2 VL](vehicle_count,car) s/ [BAU](place:motorway) après choc
    - [VL](car) tête-à-queue TPC [A75](place:motorway), [1 BL](victims,severity:light,injured)
- intent: C01.01.01
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: pairs}
  examples: |
    - Accident de [voiture](car) sur l'[autoroute](place:motorway), pas sur la [nationale](area:country).
- intent: C01.01.01
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Une [voiture](car) a rebondi sur les deux rails de l'[autoroute](place:motorway), elle est à contresens maintenant
    - On s'est fait percuter la [voiture](car) sur l'[A63](place:motorway), on est sur la [bande d'arrêt d'urgence](place:motorway), ma femme [a mal au](injured) dos
- intent: C01.01.01
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: asr}
  examples: |
    - sur l'[autoroute](place:motorway) une [voiture](car) écrasée contre la pile du pont ils [sont bloqués](trapped) dedans
- intent: C01.01.01
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: notes}
  examples: |
    - [A31](place:motorway) [VL](car) s/ toit [2 incarcérés](victims,trapped)
    - [autoroute](place:motorway), [frontal](other_vehicle) [VL](car) contresens, piégés
- intent: C01.01.01
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: report}
  examples: |
    - Sur l'[A28](place:motorway), une famille [incarcérée](trapped) dans son break
- intent: C01.01.01
  metadata: {departure: "A130", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - [Deux voitures](vehicle_count,car) se sont accrochées sur l'[A9](place:motorway) et y en a une qui [flambe](fire)
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - [A9](place:motorway) [VL](car) c/ glissière, [indemnes](injured:no) derrière rail, pas de SP
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - On a frotté le rail sur l'[autoroute](place:motorway), la [voiture](car) roule plus, mais [aucun blessé](injured:no), on a mis les gilets
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: street, attack: "no", style: asr}
  examples: |
    - j'ai abîmé la [voiture](car) contre un poteau mais j'ai rien du tout
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - [deux voitures](vehicle_count,car) juste de la taule froissée [pas de blessé](injured:no)
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - J'ai embouti ma [voiture](car), [sans blessé](injured:no).
    - [Voitures](car) abîmées, conducteurs [indemnes](injured:no).
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: street, attack: "no", style: bare}
  examples: |
    - simple accrochage entre deux autos
    - Il a cabossé mon aile en reculant.
    - Ma [voiture](car) a heurté un chevreuil, je vais bien.
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP mat [2 VL](vehicle_count,car), [0 blessé](victims,injured:no)
    - [VL](car) c/ borne, cond. [indemne](injured:no), veut dépanneuse
    - accrochage [VL](car)/VUL constat en cours, [pas de victime](injured:no)
    - [VL](car)/chevreuil [dégâts matériels](injured:no) slt
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: street, attack: "no", style: notes}
  examples: |
    - [2 VL](vehicle_count,car) tôle, pas de corporel, litige constat
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - [Deux voitures](vehicle_count,car) se sont percutées, [personne n'est blessé](injured:no).
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: street, attack: "no", style: pairs}
  examples: |
    - [Voiture](car) dans le fossé, le conducteur n'a rien.
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - [Voiture](car) détruite, conducteur miraculeusement [indemne](injured:no)
    - La [collision entre](other_vehicle) les deux automobiles n'a fait que des [dégâts matériels](injured:no).
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Non non [personne a rien](injured:no), c'est juste ma [voiture](car) qui est pliée, je fais quoi ?
    - Bonjour, j'ai reculé dans une Audi, le pare-chocs pend, [tout le monde va bien](injured:no)
    - J'ai griffé une [auto](car) en me parquant, y a [pas de blessé](injured:no) évidemment
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: street, attack: "no", style: speech}
  examples: |
    - J'ai mis l'[auto](car) au fossé tout doucement, j'ai pas une égratignure, faudrait la sortir
    - On s'est frottés [avec une camionnette](other_vehicle,car), pas de mal, y a que la carrosserie
    - J'ai tapé un sanglier, la [voiture](car) est morte mais nous ça va très bien
    - C'est juste pour signaler, [deux voitures](vehicle_count,car) se sont touchées, les gens sont debout, ils disent qu'ils ont rien
    - Ma [voiture](car) a glissé sur la neige contre un piquet, on est au chaud, personne s'est fait mal
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un [poids lourds](truck) c'est couché dans le rond point
    - le semis remorque a fini au fossé le chauffeur est debout
    - un pois lourd a [percuté une voiture](other_vehicle,car)
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un [camion](truck) s'est renversé.
    - accident de [poids lourd](truck)
    - Le [semi-remorque](truck) a quitté la route.
    - La toupie à béton s'est couchée.
    - Un routier a percuté le pont.
    - Le [camion](truck) benne a écrasé une [voiture](car) vide.
    - [semi](truck) en portefeuille
    - [Deux camions](vehicle_count,truck) se sont télescopés.
    - La dépanneuse [poids lourd](truck) a basculé.
    - [camion](truck) contre maison
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP [PL](truck) seul, chauffeur sorti, chargement s/ route
    - [PL](truck)/[VL](car) giratoire [1 BL](victims,severity:light,injured)
    - grumier renversé [RD](address)
    - BOM [contre fourgon](other_vehicle,car), ripeur choqué
    - [2 PL](vehicle_count,truck) accrochés, 1 chauffeur dlr dos
    - 19 t ds talus, cond. cs sorti
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est [pas un car](bus:no) qui s'est renversé, c'est un [camion](truck).
    - Le [camion](truck) renversé transporte des pommes.
    - La [voiture](car) a été percutée [par un camion](other_vehicle,truck).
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
    - Mon [camion](truck) a mordu l'accotement, j'ai benné, j'ai le bras qui me lance
    - Une bétaillère, un trente-huit tonnes, a versé [sur la route](place:street), y a des cochons partout
    - Le [camion](truck) poubelle a dévalé la [rue](area:town) et il est rentré dans une façade
    - Un porte-[voitures](car) a accroché un autre [poids lourd](truck) dans la côte, les chauffeurs sont descendus
    - Le laitier, le gros [camion](truck), il est les roues en l'air dans le virage
    - Le [camion](truck)-grue a pris le virage trop vite, il est vautré [sur le trottoir](place:street)
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], place: street, attack: "no", style: asr}
  examples: |
    - le routier [est coincé](trapped) dans la cabine le [camion](truck) est renversé
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - SPL ds fossé, routier [incarcéré](trapped)
    - [VL](car) sous [PL](truck), cond. piégée
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], place: street, attack: "no", style: report}
  examples: |
    - Le chauffeur du [semi-remorque](truck) est [resté prisonnier](trapped) de sa cabine.
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - La cabine du [poids lourd](truck) est tout écrasée contre le pont, le gars peut pas dégager ses jambes
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], facts: ["dangerous_goods"], place: street, attack: "no", style: asr}
  examples: |
    - un [camion](truck) si terne s'est couché ça sent l'essence
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une [citerne d'essence](dangerous_goods) s'est renversée.
    - accident de [camion](truck) de [matières dangereuses](dangerous_goods)
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], facts: ["dangerous_goods"], place: street, attack: "no", style: notes}
  examples: |
    - AVP citerne fioul, écoulement, [RD](address)
    - [PL](truck) ADR couché, bouteilles [propane](gas) éparpillées
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], facts: ["dangerous_goods"], place: street, attack: "no", style: pairs}
  examples: |
    - Le [camion](truck) renversé transporte de l'essence.
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un [camion](truck) d'[acide](dangerous_goods) se couche à l'entrée du village
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], facts: ["dangerous_goods"], place: street, attack: "no", style: speech}
  examples: |
    - Le [camion](truck) qui livre le mazout s'est retourné, ça glougloute [sur la route](place:street)
- intent: C01.01.02
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - un [camion](truck) c'est renversé [sur l'a trente et un](place:motorway)
- intent: C01.01.02
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - [PL](truck) couché [A20](place:motorway) 2 voies neutralisées
- intent: C01.01.02
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un [poids lourd](truck) traverse le terre-plein central de l'[A84](place:motorway)
- intent: C01.01.02
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: notes}
  examples: |
    - [A1](place:motorway) [PL](truck)/[PL](truck) [chauffeur coincé](trapped) cabine
    - [VL](car) encastrée sous [semi](truck) [A36](place:motorway), [incarcéré](trapped)
- intent: C01.01.02
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: speech}
  examples: |
    - Un [camion](truck) a pas vu le bouchon sur l'[autoroute](place:motorway), il a écrabouillé une [voiture](car), ils [sont coincés](trapped) dedans
- intent: C01.01.02
  metadata: {departure: "A130", vital: false, signs: [], facts: ["fire"], place: motorway, attack: "no", style: notes}
  examples: |
    - [A7 collision PL + VL](address), embrasement
- intent: C01.01.02
  metadata: {departure: "A130", vital: false, signs: [], facts: ["fire"], place: motorway, attack: "no", style: report}
  examples: |
    - [Deux camions](vehicle_count,truck) se percutent et s'enflamment sur l'[autoroute](place:motorway)
- intent: C01.01.02
  metadata: {departure: "A140", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - AVP [TMD](dangerous_goods) [A35](place:motorway) citerne renversée code 33/1203
    - [camion](truck) [plaque orange](dangerous_goods) percuté s/ [autoroute](place:motorway), fuite
- intent: C01.01.02
  metadata: {departure: "A140", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Y a une citerne couchée sur l'[autoroute](place:motorway) avec le [panneau orange](dangerous_goods), ça coule
- intent: C01.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [PL](truck) a arraché rétro + gouttière, [aucun blessé](injured:no)
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - le quart scolaire a eu un accident les enfants sont descendus
    - le [bus](bus) a taper un mur deux personnes ont mal
    - l'[auto](car) car a glissé dans le fossé on est quelques [blessés](injured)
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Le [bus](bus) a eu un accident.
    - Un [autocar](bus) a glissé dans le fossé.
    - accident de [car scolaire](bus)
    - La navette a percuté un poteau.
    - Notre [autobus](bus) a [heurté une voiture](other_vehicle,car).
    - Le trolleybus a embouti un abri.
    - [collision entre](other_vehicle) deux [bus](bus)
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [bus](bus) urbain [c/ VL](other_vehicle,car), [3 BL](victims,severity:light,injured)
    - AVP TC scolaire, enfants tous descendus, 2 contus
    - minicar [c/ PL](other_vehicle,truck), [4 UR](victims,severity:light)
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est [pas un camion](truck:no) qui a tapé, c'est [un car](bus).
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - [Un car](bus) de ramassage quitte la chaussée, deux collégiens commotionnés
    - Un [bus](bus) articulé s'encastre sous une passerelle
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je suis conductrice de [bus](bus), on m'a coupé la route, j'ai tapé, j'ai deux voyageurs tombés
    - Notre car il est allé dans le fossé, le chauffeur il a dit d'appeler, y a Léo qui [a mal au](injured) bras
    - [Le car](bus) postal a touché un mur, y a [trois blessés légers](victims,severity:light,injured)
- intent: C01.01.03
  metadata: {departure: "1560", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - car c/ mur, chauffeur [incarcéré](trapped)
- intent: C01.01.03
  metadata: {departure: "1560", vital: true, signs: [trapped], place: street, attack: "no", style: report}
  examples: |
    - Des passagers sont restés [coincés dans](trapped) le [bus](bus) éventré.
- intent: C01.01.03
  metadata: {departure: "1570", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [autocar](bus) retourné, [30 blessés](victims,injured) env.
- intent: C01.01.03
  metadata: {departure: "1570", vital: false, signs: [], facts: ["many_victims"], place: street, attack: "no", style: notes}
  examples: |
    - [car de tourisme](bus) ds [ravin](steep_ground) NOVI
- intent: C01.01.03
  metadata: {departure: "1570", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un [autocar](bus) de pèlerins se renverse : [vingt-six blessés](victims,injured)
- intent: C01.01.03
  metadata: {departure: "1570", vital: false, signs: [], facts: ["many_victims"], place: street, attack: "no", style: speech}
  examples: |
    - [Le car](bus) est sur le flanc, on était cinquante, y a [des blessés](several_victims,injured) partout, vingt, trente, je sais pas
- intent: C01.01.03
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Notre [autocar](bus) a raclé le mur en béton sur l'[A6](place:motorway), y a deux ou trois personnes coupées
- intent: C01.01.03
  metadata: {departure: "A160", vital: false, signs: [], facts: ["many_victims"], place: motorway, attack: "no", style: notes}
  examples: |
    - [autocar](bus) couché [A8](place:motorway), 45 pax, [blessés](injured) +++
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un mot tard est tombé tout seul dans le virage
    - j'ai chuté en scoot air [j'ai mal à la](caller_is_victim,injured) jambe
    - elle est tombé de sa trotte inette [sur la route](place:street)
    - mon copain c'est planté en bécane tout seul
    - un six cliste est tombé dans la descente [sur la route](place:street)
    - chute de mobilette il a mal à l'épaule
    - il a glisser en [moto](two_wheeler) sur les gravions
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Il est tombé de [moto](two_wheeler).
    - J'ai fait une chute de [scooter](two_wheeler).
    - accident de [moto](two_wheeler)
    - Un [motard](two_wheeler) a glissé sur du gravier.
    - Elle s'est vautrée en [trottinette](two_wheeler) [sur la chaussée](place:street).
    - Il s'est viandé en mob.
    - Un [cycliste](two_wheeler) a chuté [sur la route](place:street).
    - gamelle en bécane
    - Mon frère s'est planté en 125.
    - Sa [moto](two_wheeler) a dérapé.
    - accident de [vélo](two_wheeler) [sur la route](place:street)
    - Le [motocycliste](two_wheeler) a raté son virage.
    - accident de [trottinette](two_wheeler) électrique
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP [2RM seul](other_vehicle:no,two_wheeler)
    - chute [moto](two_wheeler) [H 28a](age) casqué, dlr épaule
    - [cyclo](two_wheeler) seul, glissade, ado 15a dermabrasions
    - EDPM chute s/ chaussée, trauma facial
    - VAE seule, [F 71a](age), rail de tram, poignet déformé
    - [motard](two_wheeler) ds fossé, cs, fract jambe ?
    - scoot seul [rd](area:country) point
    - 50cc seul, 16a, [plaie](bleeding) genou, casque OK
    - [Motard](two_wheeler) de [42 ans](age), chute à 50 km/h [sans tiers](other_vehicle:no), douleur du bassin.
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Le [motard](two_wheeler) est tombé, [aucune voiture](car:no) ne l'a touché.
    - La [moto](two_wheeler) ne [brûle pas](fire:no), il y a eu une chute.
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un [motard](two_wheeler) chute lourdement dans un lacet
    - Le cyclomotoriste a perdu l'équilibre [sur la chaussée](place:street) humide.
    - Une vététiste se [blesse](injured) en heurtant un trottoir
    - [Seul en cause](other_vehicle:no), le pilote du [deux-roues](two_wheeler) a heurté un îlot.
    - Un adolescent a chuté de son [cyclomoteur](two_wheeler) dans un giratoire.
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Mon pote s'est bourré en [moto, tout seul](other_vehicle:no,two_wheeler), il a la cheville de travers
    - Je me suis étalé avec le scoot sur les bandes blanches, j'[arrive pas à me relever](on_ground)
    - Y a une dame qui a pris un nid-de-poule à [vélo](two_wheeler), elle est passée par-dessus le guidon
    - Un jeune s'est encoublé avec son boguet [sur la route](place:street), il a le menton ouvert
    - Il faisait une roue arrière dans l'[avenue](area:town) et il s'est mangé, la bécane est plus loin
    - J'ai guidonné et je suis allé par terre, la [moto](two_wheeler) est [sur la route](place:street), j'ai le poignet qui enfle
    - On est un club [cyclo](two_wheeler), y en a un qui a fait un soleil dans la descente, sur le goudron
    - Ma fille a glissé avec son Vespa sur du gasoil, elle est toute râpée
    - Le monsieur en Vélib il a tapé le potelet et il a valdingué
    - Il s'est pris une pelle avec sa meule au rond-point, personne l'a touché
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: asr}
  examples: |
    - une [voiture](car) a renverser un [cycliste](two_wheeler) il est [conscient](conscious)
    - un [vélo](two_wheeler) c'est fait accrocher par le [bus](bus)
    - une [voiture](car) a couper la route au [motard](two_wheeler)
    - j'ai taper un [scooter](two_wheeler) avec ma [voiture](car) il [est au sol](on_ground)
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - [moto](two_wheeler) [contre camionnette](other_vehicle,car) le gars est parterre [il parle](conscious)
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: bare}
  examples: |
    - Une [voiture](car) a renversé un [cycliste](two_wheeler).
    - Un [camion](truck) a accroché son [vélo](two_wheeler).
    - Elle s'est pris une portière à [vélo](two_wheeler).
    - Un [motocycliste](two_wheeler) a été fauché.
    - [trottinette](two_wheeler) percutée par un taxi
    - On a renversé le livreur à [scooter](two_wheeler).
    - Un automobiliste a percuté ma [moto](two_wheeler).
    - Deux [scooters](two_wheeler) se sont heurtés.
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [moto](two_wheeler) [contre voiture](other_vehicle,car)
    - Le [scooter](two_wheeler) a [percuté un bus](other_vehicle,bus).
    - [vélo](two_wheeler) [contre camionnette](other_vehicle,car)
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: notes}
  examples: |
    - AVP [VL](car)/[2R](two_wheeler)
    - [vélo](two_wheeler)/[PL](truck) angle mort, [cycliste](two_wheeler) cs
    - emportiérage [cycliste](two_wheeler), clavicule
    - trott vs [VL](car), [H 19a](age) non casqué, TC ss PC
    - [2R](two_wheeler)/[VL](car) feu tricolore, fémur déformé
    - cycl. renversée par VUL, casquée, [cste](conscious)
    - maxi [scooter](two_wheeler) c/ taxi 2 impliqués
    - [moto](two_wheeler) / [camionnette](car), passagère [éjectée](severity:serious) [cste](conscious)
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [moto](two_wheeler) [c/ VL](other_vehicle,car), pilote projeté, parle
    - [SCOOTER](two_wheeler) [CONTRE BUS](other_vehicle,bus) [1 BLESSE](victims,injured)
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: pairs}
  examples: |
    - C'est pas un piéton qu'elle a renversé, c'est un [cycliste](two_wheeler).
    - Le [motard](two_wheeler) est tombé, une [voiture](car) l'a touché.
    - Une [auto](car) a touché mon [vélo](two_wheeler), [j'ai mal](caller_is_victim) partout.
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un cyclotouriste percuté [par un fourgon](other_vehicle,car)
    - [Collision entre](other_vehicle) une grosse cylindrée et un camping-car
    - Une [cycliste](two_wheeler) renversée [par un poids lourd](other_vehicle,truck) qui tournait à droite
    - Un coursier à [vélo](two_wheeler) a été projeté [par une berline](other_vehicle,car).
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: report}
  examples: |
    - Le scootériste n'a pu éviter la [voiture](car) qui tournait.
    - Un adolescent à [trottinette](two_wheeler) heurté par un SUV
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: speech}
  examples: |
    - J'ai [pas vu la moto](two_wheeler:no), je tournais, il a tapé dans ma portière, il [est par terre](on_ground), [il me parle](conscious)
    - Le livreur, [vélo](two_wheeler), [voiture](car) elle a tapé lui, il a mal la jambe
    - Une [auto](car) a coupé la priorité à un [cyclomoteur](two_wheeler), il a volé sur le capot
    - Un gars a ouvert sa portière et je me la suis prise avec mon [vélo](two_wheeler) cargo
    - Le side-car et une [fourgonnette](car) se sont rencontrés au croisement, le pilote est assis
    - On m'a serré contre le trottoir, une [voiture](car), [je suis tombée](caller_is_victim) de bicyclette
    - Y a un [deux-roues](two_wheeler) sous le pare-chocs d'un 4x4, le jeune se tient la jambe
    - Y a un pizzaïolo en scoot qui s'est fait dégommer par une Merco, il bouge, il râle
    - Ma femme était à [vélo](two_wheeler), une remorque l'a balayée en doublant
    - Le quad non, la [moto](two_wheeler), c'est une [moto](two_wheeler), elle est rentrée dans le cul d'une [voiture](car)
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Un [cycliste](two_wheeler) vient de se faire shooter [par une camionnette](other_vehicle,car), son [vélo](two_wheeler) est en huit
    - Y a une gamine en [trottinette](two_wheeler) qui s'est fait accrocher [par un bus](other_vehicle,bus)
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, signs: [other_distress, severe_bleeding], place: street, attack: "no", style: speech}
  examples: |
    - La [moto](two_wheeler) a pris le [camion](truck), sa [jambe est arrachée](severed_limb), ça [pisse le sang](severe_bleeding)
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - [moto](two_wheeler)/[VL](car) [motard](two_wheeler) inco casque arraché
    - [cycliste](two_wheeler) percuté 80 km/h, ne [réagit pas](conscious:no), [ventile](breathing)
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - Le [motard](two_wheeler) a glissé sous la glissière, je lui parle, rien, il a encore son casque, il [respire](breathing)
- intent: C01.01.04
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - [motard](two_wheeler) à terre [A86](place:motorway) interfile, [conscient](conscious)
- intent: C01.01.04
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un [motard](two_wheeler) [blessé](injured) dans une collision sur l'[A50](place:motorway)
- intent: C01.01.04
  metadata: {departure: "A120", vital: true, signs: [unconscious], place: motorway, attack: "no", style: speech}
  examples: |
    - Un [motard](two_wheeler) a tapé entre les files sur l'[autoroute](place:motorway), il est étendu, il réagit pas
- intent: C01.01.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Une [auto](car) a touché mon [vélo](two_wheeler), [je n'ai rien](injured:no) du tout.
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un piéton c'est fait renversé sur le passage
    - une dame a été fauché [par une voiture](other_vehicle,car) elle [a mal à la](injured) anche
    - j'ai renversé un pied ton il a traversé d'un coup
    - mon fils s'est fait taper [par une voiture](other_vehicle,car) en traversant [il pleure](conscious)
    - un enfant c'est fait percuter [par une auto](other_vehicle,car) devant le parc
    - un vieux monsieur renverser sur le passage clouté
    - elle s'est faite écrasé le pied par un taxi
    - une [camionnette](car) a bousculer une piétonne [elle parle](conscious)
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Il a été renversé [par une voiture](other_vehicle,car).
    - Elle s'est fait écraser en traversant.
    - piéton renversé
    - Un [camion](truck) a heurté [une passante](place:street).
    - J'ai failli mourir, une [auto](car) m'a renversé.
    - Un enfant a été percuté [devant l'école](place:street).
    - Le [bus](bus) a fauché un vieil homme.
    - Je viens de renverser quelqu'un.
    - Une [voiture](car) lui a roulé sur le pied.
    - joggeuse happée [par une camionnette](other_vehicle,car)
    - Mon oncle s'est fait faucher.
    - Une [voiture](car) m'a heurtée.
    - Le chauffard a écrasé [un passant](place:street).
    - Elle est passée sous un [bus](bus).
    - Leur fille a été happée [par une auto](other_vehicle,car).
    - piéton [contre voiture](other_vehicle,car)
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - AVP [VL](car)/piéton
    - piéton renv. PP, [F 80a](age), dlr hanche
    - enft 9a heurté sortie école, [conscient](conscious)
    - PIETON [C/ BUS](other_vehicle,bus)
    - [H 40a](age) percuté par VUL en marche AR, genou
    - piétonne fauchée, pare-brise étoilé, [cste](conscious)
    - [VL](car)/P basse vitesse parking, [F 67a](age) cheville
    - Enfant de [7 ans](age) heurté [par une voiture](other_vehicle,car), [conscient](conscious), [plaie](bleeding) du front.
    - avp pieton, rétro ds coude
    - PIETONNE RENVERSEE PARKING
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est [pas un cycliste](two_wheeler:no) qu'elle a renversé, c'est un piéton.
    - La [voiture](car) a fauché deux passants, le conducteur a glissé, c'est pas exprès.
    - Elle n'est pas tombée toute seule, une [voiture](car) l'a heurtée.
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une octogénaire renversée sur un passage protégé
    - Un écolier a été heurté en descendant [du car](bus).
    - Un promeneur fauché accidentellement sur le bas-côté
    - Un retraité percuté alors qu'il traversait la chaussée
    - Une lycéenne a été bousculée [par une voiture](other_vehicle,car) devant l'arrêt.
    - Ébloui, un conducteur renverse un marcheur
    - Deux randonneurs heurtés par une automobile [sur la route](place:street) du col
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Oh mon Dieu j'ai touché une dame, elle traversait, je l'ai pas vue avec le soleil, elle est assise [sur la route](place:street)
    - Un petit a couru après son ballon et une [voiture](car) l'a tapé, [il pleure](conscious)
    - Y a un monsieur qui s'est fait culbuter sur les clous par un taxi
    - Mon papy il s'est fait cogner [par une auto](other_vehicle,car), il est couché [dans la rue](place:street,area:town), il dit aïe
    - Elle marchait au bord et le rétro du [camion](truck) l'a envoyée par terre
    - Une personne s'est fait shooter sur le passage pour piétons, le conducteur est resté
    - La [voiture](car) reculait, elle a pas vu la dame au déambulateur, elle l'a fait tomber
    - Je me suis fait taper [par une bagnole](other_vehicle,car) en sortant du tabac, j'étais à pied
    - [Voiture](car) elle a poussé ma femme, [elle marche](on_ground:no) sur passage, elle est tombée
    - Un homme ivre a traversé n'importe où et il est passé sur le capot
    - Une [auto](car) a accroché la poussette et la maman, au feu, par accident
    - Le balayeur s'est fait happer [par un utilitaire](other_vehicle,car), il est [conscient](conscious)
    - On faisait du stop et une [voiture](car) a touché mon copain, il a le bras en vrac
    - Le livreur a fait marche arrière sur une fillette, elle est [consciente](conscious), elle [a mal à la](injured) cuisse
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: speech}
  examples: |
    - Le piéton que le [bus](bus) a heurté, il [respire plus](breathing:no), on fait le massage
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [crushed], place: street, attack: "no", style: notes}
  examples: |
    - piéton sous roues [PL](truck), bassin écrasé
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [crushed], place: street, attack: "no", style: speech}
  examples: |
    - Il est sous la [voiture](car), elle lui a roulé dessus, la roue est sur son ventre
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: asr}
  examples: |
    - la [voiture](car) l'a percuté il traversait il est un conscient
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - piéton projeté 15 m [par VL](other_vehicle,car), [coma](conscious:no)
- intent: C01.01.05
  metadata: {departure: "A120", vital: false, signs: [], facts: ["severity:serious"], place: motorway, attack: "no", style: notes}
  examples: |
    - piéton percuté s/ [BAU](place:motorway) [A11](place:motorway), grave
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed", "severity:light"], place: street, attack: "no", style: asr}
  examples: |
    - on est [cinq voitures](vehicle_count,car) a s'être rentré dedans des petits bobos
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed"], place: street, attack: "no", style: notes}
  examples: |
    - [4 VL](vehicle_count,car) en chaîne rocade, [2 BL](victims,severity:light,injured)
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed", "severity:light"], place: street, attack: "no", style: notes}
  examples: |
    - [carambolage](other_vehicle) 5 véh bouchon, cervicalgies
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed"], place: street, attack: "no", style: report}
  examples: |
    - [Cinq véhicules](vehicle_count,car) se télescopent sur la pénétrante, [trois blessés légers](victims,severity:light,injured)
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed", "severity:light"], place: street, attack: "no", style: speech}
  examples: |
    - Le premier a pilé et on s'est tous empilés, on est [cinq voitures](vehicle_count,car), deux personnes ont mal au cou
    - Ça a fait domino sur la rocade, sept ou huit autos, que des petits [blessés](injured)
- intent: C01.01.06
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - [6 VL](vehicle_count,car) impliquées, [1 incarcéré](victims,trapped), [RN](address)
- intent: C01.01.06
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - [quatre voitures](vehicle_count,car) les une dans les autres sur le [boulevard](area:town)
- intent: C01.01.06
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [carambolage](other_vehicle) [en ville](area:town)
    - [Cinq voitures](vehicle_count,car) se sont embouties.
    - collision en chaîne
    - [Quatre véhicules](vehicle_count,car) sont impliqués dans l'accident.
- intent: C01.01.06
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Il y a [six voitures](vehicle_count,car) dans l'accident, [en ville](area:town).
- intent: C01.01.06
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Brouillard : [sept véhicules](vehicle_count,car) impliqués sur la [nationale](area:country)
- intent: C01.01.06
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - un carambole age sur l'[autoroute](place:motorway) cinq ou [six voitures](vehicle_count,car)
- intent: C01.01.06
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - [carambolage](other_vehicle) sur l'[autoroute](place:motorway)
    - Six autos encastrées sur l'[A1](place:motorway).
- intent: C01.01.06
  metadata: {departure: "A160", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - [carambolage](other_vehicle) [A13](place:motorway) brouillard 25 véh, [15 blessés](victims,injured)
    - [A10](place:motorway) [sur-accident](road_obstructed) [8 VL](vehicle_count,car) [2 PL](vehicle_count,truck), > [10 vict](victims,injured)
- intent: C01.01.06
  metadata: {departure: "A160", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - [Carambolage](other_vehicle) monstre sur l'[A16](place:motorway) : [dix-huit blessés](victims,injured)
- intent: C01.01.06
  metadata: {departure: "A160", vital: false, signs: [], facts: ["many_victims"], place: motorway, attack: "no", style: speech}
  examples: |
    - On voit rien sur l'[autoroute](place:motorway), ça tape, ça tape encore, y a [trente voitures](vehicle_count,car), [des blessés](several_victims,injured) partout, au moins vingt
- intent: C01.02.00
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - [le train](train) a des raillé juste avant la gare
    - [un train](train) a pris une [voiture](car) au passage a niveau
- intent: C01.02.00
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [Le train](train) a déraillé.
    - accident ferroviaire
    - Deux trains sont entrés en collision.
    - [Un train](train) a [percuté une voiture](other_vehicle,car).
    - collision au passage à niveau
    - La [locomotive](train) a quitté les rails.
    - catastrophe ferroviaire
- intent: C01.02.00
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - La [voiture](car) a été percutée par [un train](train).
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - le t e r a [percuté un camion](other_vehicle,truck) on est dans [le train](train)
    - le tram ouais a déraillé
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [Le TER](train) a [heurté un tracteur](other_vehicle,machinery).
    - déraillement de TGV
    - Deux rames de métro se sont tamponnées.
    - Le tramway est sorti des rails.
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - TER [c/ VL](other_vehicle,car) PN 42, 80 voyageurs
    - déraillement Intercités, [2 voitures](vehicle_count,car) couchées
    - tram/[VL](car), rame déraillée
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - [Un train](train) régional pulvérise une [camionnette](car) à un passage à niveau
    - Deux tramways bondés se percutent
    - [Un train](train) de nuit déraille après avoir heurté un rocher
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Je suis dans [le TER](train), y a eu un choc énorme, notre wagon penche, on est plus sur les rails
    - Les barrières étaient baissées, la [voiture](car) a calé, [le train](train) de voyageurs l'a emportée
    - Je conduis la rame, on a heurté un engin sur la voie, j'ai deux cents voyageurs
    - Le funiculaire a pas freiné, il a tapé le butoir avec les gens dedans
- intent: C01.02.02
  metadata: {departure: "1510", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - déraillement [wagon citerne](dangerous_goods) [chlore](dangerous_goods)
- intent: C01.02.02
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un convoi de fret a déraillé.
    - wagons de marchandises renversés
- intent: C01.02.02
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - train fret [c/ PL](other_vehicle,truck) au PN
    - tamponnement wagons triage
    - draisine c/ convoi ballast
- intent: C01.02.02
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Sept wagons céréaliers sortent des voies
- intent: C01.02.02
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Derrière chez moi y a [un train](train) de containers qui s'est couché, ça a fait un boucan
- intent: C01.03.00
  metadata: {departure: "2630", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Deux bateaux se sont heurtés.
    - abordage en mer
- intent: C01.03.01
  metadata: {departure: "1540", vital: false, signs: [], facts: ["inland_water"], place: unsaid, attack: "no", style: notes}
  examples: |
    - bateau-mouche c/ pile de pont, passagers chutés
- intent: C01.03.01
  metadata: {departure: "1540", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un bateau de croisière [fluviale](inland_water) percute une [écluse](inland_water)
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
    - Un jet-ski nous a foncé dans le zodiac sans faire exprès, mon frère est [blessé](injured)
- intent: C01.03.01
  metadata: {departure: "2640", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - navette maritime c/ quai, [20 blessés](victims,injured)
- intent: C01.03.01
  metadata: {departure: "2640", vital: false, signs: [], facts: ["many_victims"], place: unsaid, attack: "no", style: report}
  examples: |
    - Un ferry heurte la jetée, une trentaine de passagers [blessés](injured)
- intent: C01.03.02
  metadata: {departure: "1540", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Une [péniche](inland_water) a heurté le pont.
    - barge encastrée dans l'[écluse](inland_water)
- intent: C01.03.02
  metadata: {departure: "1540", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - abordage pousseur / automoteur s/ [fleuve](inland_water)
- intent: C01.03.02
  metadata: {departure: "1540", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - La [péniche](inland_water) de gravier a raté l'arche, elle a cogné et elle est [en travers](road_obstructed) du [fleuve](inland_water)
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
    - [Collision entre](other_vehicle) un fileyeur et un vraquier au large
- intent: C01.04.00
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un avion s'est écrasé.
    - crash aérien
    - L'[hélicoptère](large_aircraft:no) est tombé.
    - Un appareil a raté son atterrissage.
    - L'avion a percuté la montagne.
    - accident d'[hélicoptère](large_aircraft:no)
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
    - Un [petit avion](large_aircraft:no) de fret a manqué la piste et s'est disloqué.
- intent: C01.04.01
  metadata: {departure: "777", vital: false, signs: [], facts: ["large_aircraft"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un gros avion-cargo s'est crashé.
- intent: C01.04.01
  metadata: {departure: "777", vital: false, signs: [], facts: ["large_aircraft"], place: unsaid, attack: "no", style: report}
  examples: |
    - Un quadriréacteur cargo s'écrase à l'approche
- intent: C01.04.02
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - crash d'un [avion de tourisme](large_aircraft:no)
    - Le [planeur](large_aircraft:no) s'est abîmé dans un pré.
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
    - Un [avion de ligne](large_aircraft) s'est écrasé.
    - crash d'un [Airbus](large_aircraft) au décollage
- intent: C01.04.02
  metadata: {departure: "777", vital: false, signs: [], facts: ["large_aircraft"], place: unsaid, attack: "no", style: notes}
  examples: |
    - TWR : A320 sortie de piste 160 pax
- intent: C01.04.02
  metadata: {departure: "777", vital: false, signs: [], facts: ["large_aircraft"], place: unsaid, attack: "no", style: speech}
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
    - crash Alphajet, pilote [éjecté](severity:serious)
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
    - crash ravitailleur militaire [gros porteur](large_aircraft)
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
    - chute drone s/ passant, [plaie](bleeding) cuir chevelu
- intent: C01.04.04
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: notes}
  examples: |
    - drone crashé s/ corniche, menace de tomber
- intent: C01.04.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un drone s'écrase [sur un parking](place:street) [sans faire de blessé](injured:no)
- intent: C01.05.00
  metadata: {departure: "1270", vital: false, signs: [], facts: ["severity:serious"], place: street, attack: "no", style: bare}
  examples: |
    - Le [tracteur](machinery) s'est renversé [sur la route](place:street).
    - accident de calèche
    - Un quad s'est retourné [sur la chaussée](place:street).
- intent: C01.05.00
  metadata: {departure: "1270", vital: false, signs: [], facts: ["severity:serious"], place: street, attack: "no", style: notes}
  examples: |
    - télescopique renversé s/ [RD](address), cond. [blessé](injured)
- intent: C01.05.00
  metadata: {departure: "1270", vital: false, signs: [], facts: ["severity:serious"], place: street, attack: "no", style: report}
  examples: |
    - Un attelage se renverse [sur la route](place:street), le cocher [blessé](injured)
    - Un chariot élévateur se couche sur la [voie publique](place:street)
- intent: C01.05.00
  metadata: {departure: "1270", vital: false, signs: [], facts: ["severity:serious"], place: street, attack: "no", style: speech}
  examples: |
    - Le petit train touristique a versé dans la descente, [sur la route](place:street), y a [trois blessés](victims,injured)
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - C'est un [attentat](attack_reported).
    - [attaque terroriste](attack_reported)
    - Il [tire sur la foule](shooting,many_people).
    - Un [kamikaze](attack_reported) [s'est fait sauter](deliberate).
    - [tuerie de masse](attack_reported)
    - Ils massacrent tout le monde.
    - Des [terroristes](attack_reported) ont [ouvert le feu](shooting).
    - Ils mitraillent les gens.
    - [tireur](shooting) actif
    - périple meurtrier en cours
    - Un commando abat les passants.
    - Il y a eu un [attentat](attack_reported).
    - Des djihadistes nous attaquent.
    - [attentat](attack_reported) à la bombe
    - C'est un massacre, ils sont armés.
    - Ils exécutent les gens.
    - Un homme fait feu sur le public.
    - Il a déclenché sa [ceinture explosive](attack_reported).
    - attaque au [gaz](ordinary_cause,gas) sarin
    - Ils visent tous ceux qui fuient.
    - [fusillade](shooting) de masse
    - Un sniper abat des gens.
    - On nous [mitraille](shooting), beaucoup sont morts.
    - Des tueurs sont parmi nous, ils tirent.
    - attaque suicide
    - Ils ont [ouvert le feu](shooting) sur nous tous.
    - [attentat](attack_reported) chimique
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: asr}
  examples: |
    - c'est un a tant à ils [tirent sur tout le monde](shooting) [dans la gare](place:public_building,public_site)
    - on est caché dans la réserve ils tue les clients
    - ils ont des cas lâche ils abattent les gens dans la salle
    - un homme s'est fait sauté [dans le métro](public_transport,place:public_building)
    - je peux pas parler il est la il a tué [plein de monde](many_people) dans l'amphi
    - ici le c i c tuerie en cours [au centre commercial](place:public_building,public_site)
    - y a un attend ta [au stade](place:public_building,public_site)
    - chut ils sont [dans le magasin](place:public_building) ils abatte tout le monde
    - un camikaze dans le hall y a des corps
    - ils [tire sur les élèves](shooting) on [est enfermé](stuck)
    - [ici le corg](from_police) plusieurs assaillant [dans l'église](place:public_building,public_site) [nombreuses victimes](victims,injured)
    - il a une kala chnikov il vise les voyageurs ils tombent
    - je chuchote y a un tueur [dans le cinéma](place:public_building,public_site) il recharge
    - c'est un mas sacre dans la salle ils ont des fusils
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: bare}
  examples: |
    - [fusillade](shooting) [dans un lycée](place:public_building,public_site)
    - [Ils tirent dans la salle de concert](shooting,public_site).
    - carnage à la kalachnikov [dans la gare](place:public_building,public_site)
    - [gaz](ordinary_cause,gas) toxique lâché [dans le métro](public_transport,place:public_building)
    - [attentat](attack_reported) à la [synagogue](public_site)
    - Un tueur abat les fidèles.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: notes}
  examples: |
    - [CIC](from_police) : [tuerie de masse](attack_reported) [centre commercial](public_site), demande PRV
    - [tireur](shooting) ds amphi, nb [vict](injured) inconnu
    - [CORG](from_police) signale assaillants armes longues [ds église](place:public_building,public_site), plusieurs au sol
    - [kamikaze](attack_reported) hall [aéroport](public_site), NOVI
    - IED ds rame RER, [dizaines de vict](victims,injured)
    - req chuchote, cachée réserve, hommes abattent clients
    - PPMS intrusion [lycée](public_site), individu fait feu s/ élèves
    - [ATTENTAT](attack_reported) [SALLE DE SPECTACLE](public_site)
    - police demande groupe d'extraction, assaillant non neutralisé, [musée](public_site)
    - TDM en cours hypermarché, 2 auteurs
    - voix basse, "ils tuent tout le monde", bowling
    - [CIC](from_police) : PRV à définir, assaut [terroriste](attack_reported) [gare](public_site) routière, > [20 vict](victims,injured)
    - explo volontaire tribunal + [tirs](shooting), surattentat possible
    - colis a détoné hall [gare](public_site), polycriblés +++
    - SMS 114 : caché, [tireur](shooting) ds mon [lycée](public_site), [des morts](several_victims)
    - [CORG](from_police) dem. corridor d'extraction, tueur ds salle polyvalente
    - dispersion agent chimique intentionnelle, [stade](public_site) couvert, [vict](injured) en nb
    - [CIC](from_police) : 3 assaillants gilets tactiques, palais des sports, feu nourri
    - appel muet puis murmure : "il tue les gens, bibliothèque"
    - [chlore](dangerous_goods) libéré exprès ds [foule](many_people), hall expo
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: pairs}
  examples: |
    - Le [sac abandonné dans la gare a explosé](deliberate,place:public_building,public_site,explosion) au milieu des voyageurs.
    - Une bombe vient de sauter [dans le stade](place:public_building,public_site) plein.
    - Ce n'est pas un exercice, il y a un tireur [dans le collège](place:public_building,public_site).
    - Il tire [dans la gare](place:public_building,public_site), [plein de gens](many_people) sont touchés.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: report}
  examples: |
    - [Attentat](attack_reported)-suicide aux portes du [stade](public_site)
    - Un ancien élève a abattu plusieurs personnes dans l'établissement.
    - Un agent neurotoxique répandu dans une [galerie marchande](public_site)
    - Un commando fait irruption dans une [salle de spectacle](public_site) et tue au hasard
    - Deux bombes ont frappé simultanément des trains de banlieue.
    - Tuerie dans un centre culturel, l'auteur en fuite
    - Un homme radicalisé a pris pour cible les clients d'un [supermarché](public_site), [plusieurs morts](several_victims).
    - Des voyageurs [intoxiqués](injured) par un produit répandu à dessein [dans une rame](public_transport)
    - Des hommes en armes ont pris d'assaut un [musée](public_site) et tué des touristes.
    - Un déséquilibré [ouvre le feu](shooting) en plein conseil municipal
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: speech}
  examples: |
    - Je peux pas parler fort, on est dans les toilettes, ils sont deux, ils tuent les gens [dans le magasin](place:public_building)
    - Chut, ils sont dans le couloir, ils ouvrent les classes une par une, ça claque, y a des élèves par terre
    - Je fais la morte, il recharge, y a des [corps partout](many_people) dans la salle
    - [Ici le CIC](from_police), on a plusieurs individus lourdement armés dans le multiplexe, [nombreuses victimes](victims,injured), engagez vos moyens
    - Un homme a crié quelque chose et son gilet a sauté au milieu du hall des départs
    - Ils sont entrés pendant la prière avec des fusils, ils visent tout le monde
    - La maîtresse elle a dit de se cacher, y a un méchant qui fait pan pan sur les enfants
    - Il a posé un sac dans le wagon, il est descendu en courant et tout a sauté, y a [des morts](several_victims)
    - On est sous les tables, envoyez du monde, ils arrosent le restaurant
    - Je chuchote, [il marche](on_ground:no) entre les rayons, il achève ceux qui bougent
    - Je suis sous un siège, [au cinéma](place:public_building,public_site), y a quelqu'un qui vide son arme sur les rangées
    - Faites pas sonner, faites pas de bruit, ils cherchent ceux qui sont cachés, ils en ont déjà tué plein
    - On s'est barricadés en salle de profs, un jeune avec un fusil fait le tour, y a des gamins touchés
    - Sécurité de l'[aéroport](public_site), deux hommes font feu aux comptoirs d'enregistrement
    - Je suis la caissière, il est entré, [il a rien](injured:no) demandé, il a buté les gens dans la queue
    - Ça a sauté dans les gradins, c'était un sac, y a des [dizaines de gens](many_people) qui se relèvent pas
    - [CIC](from_police) pour le CODIS, on déclenche le plan [tuerie de masse](attack_reported) sur la faculté
    - Ils lancent des grenades dans le hall de l'hôtel et ils montent dans les étages
    - Monsieur, ils tuent, ils tuent tout le monde, [dans la gare](place:public_building,public_site), moi caché
    - Mon fils m'écrit de la boîte de nuit, il dit maman ils nous descendent un par un
    - Chut, attendez, il passe, voilà, on est quinze dans le local, dehors ils sont tous morts
    - Un type a aspergé d'essence les passagers du bus et il a allumé en criant qu'il vengeait les siens
    - Ici la BAC, on est au contact de deux [tireurs](shooting) dans la galerie, des civils à terre partout
    - Il jette de l'[acide](dangerous_goods) au visage de tous les gens dans la file du [musée](public_site)
    - Je suis derrière le comptoir, je bouge pas, il fait le tour des tables et il les finit
    - On est dans la cabine d'essayage, ça hurle, ça claque sans arrêt, y a [du sang](bleeding) qui passe sous le rideau, ils sont armés
    - Centre de commandement, un homme a fait un carton sur les visiteurs du salon, on a une quinzaine de personnes atteintes
    - Ils ont des cagoules et des chargeurs partout, ils ont tué le vigile et ils avancent sur le public
    - Tout bas, je parle tout bas, il demande leur religion aux gens et il les abat
    - Le métro s'est ouvert en deux, un homme avait un gilet avec des fils, y a [des morts](several_victims)
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: asr}
  examples: |
    - un camion a [foncé dans la foule](ramming,many_people) exprès il continue
    - y a une fusille ade [sur la place](place:street) [plein de gens](many_people) à terre
    - des [terroriste](attack_reported) [mitraille](shooting) les terrasses
    - la voiture vise les piétons elle repasse dessus
    - une voiture belier [sur le marché](place:street) il l'a fait exprès
    - ils [mitraille](shooting) la [foule](many_people) on court
    - une bombe a sauté au milieu des gens [sur la place](place:street)
    - le camion roule sur les gens il accélère encore
    - ils font feu sur le cortège y a [des morts](several_victims)
    - une attaque terre oriste sur le pont
    - il écrase les gens volontaire ment avec un fourgon
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: bare}
  examples: |
    - Un camion a [foncé exprès dans la foule](ramming,many_people).
    - [fusillade](shooting) en terrasse, [nombreux blessés](victims,injured)
    - voiture-bélier [sur le marché de Noël](place:street,public_site)
    - Il fauche volontairement les promeneurs.
    - Une bombe a dévasté le défilé.
    - attaque au camion-bélier
    - Il a délibérément écrasé la [foule](many_people).
    - Un fourgon charge les manifestants.
    - Des hommes armés déciment le cortège.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - VL bélier zone piétonne, acte volontaire, 10aine au sol
    - PL a forcé barrage fête, roule s/ public
    - [CIC](from_police) : rafales s/ terrasses, multi-sites
    - [voiture piégée](deliberate) devant consulat, [vict](injured) +++
    - [CORG](from_police) : véh fonce s/ militaires Sentinelle, délibéré
    - ORSEC NOVI [attentat](attack_reported), fan zone, zone d'exclusion
    - bélier s/ procession, [15 vict](victims,injured), cond. armé
    - [tireurs](shooting) à moto s/ [foule](many_people) sortie stade
    - ATTAQUE TERRO PARVIS
    - grenade lancée ds [foule](many_people) kermesse
    - fourgon a visé file d'attente, 2 passages
    - [CORG](from_police) : voiture s/ [foule](many_people) foire, volontaire, [9 vict](victims,injured)
    - engin à clous a fonctionné, marché, nbx [blessés](injured)
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: pairs}
  examples: |
    - La voiture a fauché des passants, le conducteur les visait, c'est exprès.
    - C'est pas des pétards, il [tire sur les gens](shooting) de la place.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Un véhicule lancé sur la [foule](many_people) : la piste [terroriste](attack_reported) privilégiée
    - Des assaillants [ont fait feu](shooting) sur les spectateurs du défilé.
    - Bain [de sang](bleeding) [au marché](place:street) : un homme [ouvre le feu](shooting) au hasard
    - Un [colis piégé](deliberate) explose dans une rue piétonne bondée
    - Un poids lourd sème la mort sur le front de mer, acte revendiqué
    - Le conducteur a sciemment percuté un groupe de supporters.
    - Une moto piégée explose devant une ambassade
    - Des rafales ont fauché les clients de plusieurs cafés.
    - Il lance son 4x4 sur les terrasses pour tuer
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - La camionnette est montée [sur le trottoir](place:street) et elle a accéléré, elle zigzaguait pour avoir les gens
    - Il a fait demi-tour pour repasser sur eux, c'est exprès, y a des gens couchés tout le long de la promenade
    - Tout le monde court, y a des hommes en noir avec des armes de guerre [sur la place](place:street), les gens tombent
    - Salle de commandement police, véhicule lancé délibérément sur le carnaval, bilan lourd, on vous donne un point de regroupement
    - Une poubelle a sauté à l'arrivée de la course, puis une deuxième, y a des clous, des gens en morceaux
    - Ils sont descendus d'une voiture et ils ont rafalé toute la file d'attente
    - Un drone a lâché un truc sur le public du feu d'artifice, ça a éclaté, c'est un carnage
    - Le camion a défoncé les plots et il a pas freiné, il visait les stands, le chauffeur est sorti en hurlant avec un couteau
    - Un 4x4 a pris la rue piétonne à fond, il braquait vers les gens, ils volaient comme des quilles
    - C'est pas un accident, il a contourné les barrières pour rentrer dans la manif
    - Y a quelqu'un sur un toit qui dégomme les passants, ils tombent un par un
    - Le [CORG](from_police) à l'appareil, deux individus cagoulés ont pris pour cible la fête du village, au moins dix au sol
    - La voiture garée [devant l'école](place:street) juive a sauté pile à la sortie des classes
    - [Sur la plage](place:street), un homme a sorti une mitraillette de son parasol, il fauche tout le monde
    - Je cours, je cours, derrière ça [mitraille](shooting), y avait le [concert](public_site) [sur la place](place:street), ma copine est tombée
    - Il a écrasé les cyclistes sur toute la piste, volontairement, sur un kilomètre
    - Une femme [s'est fait exploser](deliberate) au milieu de la braderie
    - Ils ont attaqué la patrouille puis ils ont retourné leurs armes contre la [foule](many_people)
    - Le bus a été volé et il le lance sur les gens, [sur le trottoir](place:street), il s'arrête pas
    - Elle a attendu que les enfants sortent et elle a lancé sa voiture sur le groupe
    - Camion il écrase tout le monde, il fait exprès, la fête, beaucoup morts
    - Brigade de gendarmerie, on nous arrose depuis une camionnette pendant la cérémonie, y a du public à terre
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: work, attack: "yes", style: speech}
  examples: |
    - On [est enfermés](stuck) à la rédaction, des cagoulés sont montés, ils ont descendu mes collègues
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [breathing_distress], place: public_building, attack: "yes", style: asr}
  examples: |
    - ils ont lâché un [gaz](ordinary_cause,gas) dans le hall tout le monde [suffoque](breathing_distress) c'est volontaire
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [breathing_distress], place: public_building, attack: "yes", style: notes}
  examples: |
    - produit pulvérisé volontairement métro, 30 pers suffoquent
    - NRBC malveillant, fiole brisée ds [foule](many_people) hall, myosis, dyspnées +++
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [breathing_distress], place: public_building, attack: "yes", style: speech}
  examples: |
    - Quelqu'un avec un masque a percé des poches de liquide [dans la rame](public_transport), tout le monde étouffe et tombe
    - Deux gars ont ouvert des bonbonnes dans la fosse du [concert](public_site) et sont partis, les gens bavent, ils arrivent plus à respirer
    - Ils ont jeté une poudre dans la ventilation du palais des congrès, les gens s'écroulent, ils étouffent par dizaines
    - Un homme en combinaison vaporise quelque chose sur la [foule](many_people) du quai, ça convulse, ça respire plus bien
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: asr}
  examples: |
    - il donne des cous de couteau à tous les passagers
    - plusieurs personnes poignarder dans la galerie il continue
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: bare}
  examples: |
    - Il [poignarde les voyageurs](mass_stabbing,weapon_wound) du métro.
    - Plusieurs lycéens [poignardés](weapon_wound) par un intrus.
    - attaque au couteau de masse [en gare](place:public_building,public_site)
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: notes}
  examples: |
    - attaque arme blanche [gare](public_site), [6 vict](victims,injured), auteur en fuite
    - indiv hache ds TER, multiples voyageurs [entaillés](bleeding)
    - 4 [poignardés](weapon_wound) préfecture, cris revendicatifs
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: report}
  examples: |
    - Un assaillant [blesse](injured) sept voyageurs à l'arme blanche
    - Plusieurs paroissiens ont été [poignardés](weapon_wound) pendant l'office.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: speech}
  examples: |
    - Y a un type avec une lame qui frappe tous ceux qu'il croise dans la station, j'en vois quatre [en sang](bleeding)
    - [C'est le CORG](from_police), individu au couteau [dans un collège](place:public_building,public_site), [cinq victimes](victims,injured), auteur toujours sur place
    - Il remonte le train avec un hachoir, il a tailladé plein de voyageurs
    - Homme avec grand couteau, il coupe les gens, beaucoup les gens, [dans le centre commercial](place:public_building,public_site)
    - Il a sorti une feuille de boucher dans la basilique, il a eu le sacristain et deux dames
    - Une femme larde de coups de ciseaux tous les clients, elle en a eu cinq, elle continue
    - [Dans le tram](public_transport,place:public_building), il s'est levé et il a planté les gens assis, l'un après l'autre
    - Je murmure, il est dans l'[hôpital](public_site) avec un sabre, il a transpercé trois personnes à l'accueil
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: asr}
  examples: |
    - il [poignarde tout le monde](mass_stabbing,weapon_wound) [dans la rue](place:street) y a [cinq blessés](victims,injured)
    - un homme avec une ma chette frappe les passants ça [saigne](bleeding)
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: bare}
  examples: |
    - Un homme [poignarde les passants](mass_stabbing,weapon_wound).
    - Il [égorge des gens](mass_stabbing,weapon_wound) [dans la rue](place:street).
    - attaque à la machette, [plusieurs victimes](several_victims,injured)
    - Elle plante les piétons au hasard.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: notes}
  examples: |
    - périple couteau marché, [5 UA](victims)
    - [plaies par balles](weapon_wound,shooting,bleeding) multiples, 8 passants, [tireurs](shooting) mobiles
    - AB multiples, passants ciblés au hasard, [4 UA](victims) [3 UR](victims)
    - H sabre, 6 touchés esplanade, non maîtrisé
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: pairs}
  examples: |
    - Il a un couteau [sur la place](place:street), il a frappé six personnes.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: report}
  examples: |
    - Équipée sanglante au couteau dans le centre-ville
    - Un homme a frappé à la serpe six promeneurs choisis au hasard.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: speech}
  examples: |
    - Il court [dans le parc](place:street) et il plante tout le monde, même les poussettes
    - Ils sont trois avec des couteaux sur le pont, ils s'en prennent à n'importe qui, y a [plein de blessés](several_victims,many_people,injured)
    - Je suis médecin, j'ai [six personnes touchées par balles](victims,weapon_wound,shooting) devant la terrasse, ça continue plus loin
    - Y a un fou avec une hache [sur le marché](place:street), il tape sur tout ce qui bouge, y a du monde par terre
    - Police secours, on a un périple à l'arme blanche sur trois rues, [sept blessés](victims,injured), l'auteur progresse
    - Il a [égorgé](weapon_wound) un homme à l'[arrêt de bus](place:street) puis deux autres, [il crie](conscious) des slogans
    - Il surine les gens à la sortie de la messe, j'en ai trois devant moi qui se vident
    - Un homme remonte la file de taxis avec un poignard, il pique tous ceux qui attendent
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - [prise d'otages](hostages)
    - Ils nous ont pris [en otage](hostages).
    - Il retient dix personnes sous la menace.
    - Les ravisseurs menacent d'exécuter [les otages](hostages).
    - Elle sert de bouclier humain.
    - Un homme armé nous retient tous.
    - Je suis otage.
    - Ils détiennent [des otages](hostages).
    - Un [preneur d'otages](hostages) s'est retranché.
    - Il refuse de libérer ses otages.
    - Des hommes armés gardent les enfants captifs.
    - Sa fille a été prise [en otage](hostages).
    - [Les otages](hostages) sont toujours à l'intérieur.
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: asr}
  examples: |
    - c'est une prise d'eau tage à la banque
    - il nous retient [dans le magasin](place:public_building) il a une arme on peut pas partir
    - ici le corps g un homme armé garde six personnes [dans la mairie](place:public_building)
    - on est pris en hôtage dans la poste
    - il garde les caissières avec un fusil il veut négocier
    - y a [des otage](hostages) [dans l'école](place:public_building,public_site)
    - un [preneur d'otage](hostages) dans la bijouterie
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
    - [CIC](from_police) demande moyens en prépo, prise otages supérette
    - H armé retient institutrice + élèves
    - détenu tient surveillante ss lame, exige transfert
    - [CORG](from_police) : clients retenus bureau de poste, GIGN engagé
    - P.O. en cours pharmacie, 3 pers
    - VMA raté, auteurs retranchés avec clientèle
    - otages lieu de culte, nb inconnu
    - req chuchote, retenue avec 10 autres par H armé, agence emploi
    - otages [ds bus](place:public_building), auteur arme de poing
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: pairs}
  examples: |
    - Le braqueur est resté dans la banque, il garde les clients.
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: report}
  examples: |
    - Un braquage tourne à la [prise d'otages](hostages)
    - Le [preneur d'otages](hostages) détient toujours quatre employés du bureau de poste.
    - Retranché dans une bijouterie, il retient la gérante sous la menace d'une arme
    - Des élèves retenus par un homme armé dans leur [lycée](public_site)
    - Le malfaiteur exige un hélicoptère contre la libération des clients.
    - Un surveillant pris [en otage](hostages) à la maison centrale
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: speech}
  examples: |
    - Je suis dans la chambre froide, il a mis tous les clients à genoux, il dit que personne sortira
    - Ma femme m'envoie des textos, un homme armé les garde dans l'agence, il a fait baisser le rideau
    - Il a un pistolet sur la tempe de la pharmacienne, il veut une voiture et parler au préfet
    - Gendarmerie, le [CORG](from_police), un individu retient le maire et deux secrétaires avec un fusil, il nous faut une ambulance en attente
    - Parlez doucement, on est douze attachés [dans la bibliothèque](place:public_building), il dit qu'il en tuera un par heure
    - Ils ont enchaîné les portes de la crèche avec les petits dedans, ils sont armés, ils réclament une rançon
    - Je fais semblant de tousser, on est retenus au Crédit Agricole, ils sont deux, armés
    - Il a fait asseoir tous les voyageurs du car au fond, il a une arme, il veut qu'on appelle le ministre
    - C'est moi qui les tiens, j'ai huit personnes dans la boutique, si les flics approchent j'en bute une
    - Le monsieur il a fermé la classe à clé, il a un pistolet, il veut pas qu'on rentre chez nous
    - Un patient a mis un scalpel sous la gorge de l'interne, il la garde dans le box et il pose ses conditions
    - [Ici le CIC](from_police), individu retranché avec plusieurs clients [dans un restaurant](place:public_building), la BRI arrive, prévoyez un dispositif
    - Je vois par la vitrine, ils ont aligné les employés devant comme boucliers
    - Ils nous laissent pas partir, ils ont des ceintures avec des fils, on est une trentaine dans le [théâtre](public_site)
    - Il nous a pris nos GSM, j'en ai gardé un, on est sept dans l'arrière-boutique, il a un riot gun
    - Ils disent qu'ils relâcheront les femmes si on libère leur frère, on est dans le consulat
    - Un homme ceinture une cliente avec un couteau au cou, il veut que la police recule
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: home, attack: "yes", style: notes}
  examples: |
    - père armé garde femme et enfants [en otage](hostages) [dom](place:home), négociateur
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: home, attack: "yes", style: report}
  examples: |
    - Il retient sa famille [en otage](hostages) et défie le GIGN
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
    - Il nous prend [en otage](hostages) [au bureau](place:work) avec un fusil.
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
    - Mon père a fait une [attaque cérébrale](stroke).
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: speech}
  examples: |
    - Je crois que mémé a une attaque, sa [bouche est de travers](stroke)
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai l'oreille en feu c'est une otite je pense
    - ma dent va exploser tellement [j'ai mal](caller_is_victim)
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
    - [F 40a](age) brûlures d'estomac, connu RGO
    - céphalée habituelle, "tête qui explose", migraineuse
    - enf 4a toux en rafales, [pas de gêne respi](breathing_distress:no)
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
    - J'ai le ventre tellement gonflé, j'ai des [gaz](gas), je vais exploser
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
    - Il a tiré [dans la rue](place:street), un homme est touché.
- intent: C02.08.06
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - attaque de chien parc, morsure mollet superficielle
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Elle est tombée toute seule [sur le trottoir](place:street), aucune voiture ne l'a heurtée.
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
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ça sent le [brûlé](fire).
    - odeur de [cramé](fire)
    - Je sens une odeur de roussi.
- intent: C04.00.00
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], place: unsaid, attack: "no", style: notes}
  examples: |
    - odeur [brûlé](fire) [ss fumée](smoke:no), origine non trouvée
- intent: C04.00.00
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], place: unsaid, attack: "no", style: speech}
  examples: |
    - Ça sent le chaud, le caoutchouc [brûlé](fire), on cherche partout et on trouve pas
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], place: unsaid, attack: "no", style: bare}
  examples: |
    - [fumée](smoke) suspecte
    - Je vois de la [fumée](smoke) au loin.
    - Une colonne noire monte derrière la colline.
    - D'où vient toute cette [fumée](smoke) ?
    - panache de [fumée](smoke)
    - lueur rouge à l'horizon
    - dégagement de [fumée](smoke)
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], place: street, attack: "no", style: asr}
  examples: |
    - je vois de la fumer noire au loin je sais pas d'où ça vient
    - y a un gros panache la bas vers la zone
    - ça [fume](smoke) derrière le bois c'est peut être rien
    - une colonne de [fumé](smoke) derrière les immeubles
    - je vois une lueur orange sur la crête
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], place: street, attack: "no", style: notes}
  examples: |
    - reco [fumée](smoke) secteur nord
    - [fumée](smoke) noire vue de loin, origine ?
    - vigie signale panache, à confirmer
    - fumerolles derrière ZA, [pas de flamme](fire:no) vue
    - lueurs suspectes versant est
    - [fumée](smoke) épaisse vue dep. rocade, reco
    - dgt [fumée](smoke) secteur écluse
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], place: street, attack: "no", style: pairs}
  examples: |
    - Je vois de la [fumée](smoke) sur la colline, [pas de flammes](fire:no).
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], place: street, attack: "no", style: report}
  examples: |
    - Une épaisse [fumée](smoke) intrigue les habitants
    - Un panache était visible à des kilomètres.
    - Des [fumées](smoke) inexpliquées s'élèvent au-dessus du vallon
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], place: street, attack: "no", style: speech}
  examples: |
    - Je suis sur ma terrasse et je vois une grosse [fumée](smoke) vers le stade, vous êtes au courant ?
    - C'est peut-être rien hein, mais ça fume pas mal derrière les toits
    - Y a comme un nuage noir qui monte du fond de la vallée depuis dix minutes
    - On voit rougeoyer au loin dans la nuit, ça m'inquiète un peu
    - Il tombe des cendres dans mon jardin et le ciel est tout jaune, ça vient d'où ?
    - Depuis [le train](train) j'ai aperçu des volutes grises derrière un hameau
    - Ça boucane sec du côté de la carrière, je vois que la [fumée](smoke)
    - Y a de la [fumée](smoke) qui sort d'une grille dans le trottoir, je sais pas si c'est de la vapeur
    - Mon mari dit que c'est du brouillard mais moi je dis que c'est de la fumée, vers l'ancienne gare
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a le [feux](fire) venez vite
    - au feu au feu ça [brule](fire)
    - allô il y a un incendit ici
    - ça [flambe](fire) ça [flambe](fire) y a des flemmes partout
    - euh oui bonjour c'est pour un des part de [feu](fire)
    - ça prend [feux](fire) là vite
    - un un cendie venez s'il vous plaît
    - tout est entrain de bruler
    - y a le f le [feu](fire) y a le [feu](fire)
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Au feu !
    - Il y a le [feu](fire).
    - Ça [brûle](fire) !
    - [incendie](fire)
    - Un [incendie](fire) s'est déclaré.
    - départ de [feu](fire)
    - Tout est en [flammes](fire).
    - Je vois des [flammes](fire).
    - Ça [crame](fire) de partout.
    - Quelque chose a pris [feu](fire).
    - Quelqu'un a mis le [feu](fire).
    - Le [feu](fire) [se propage](spreading) vite.
    - Nous n'arrivons pas à éteindre.
    - Le [feu](fire) a repris.
    - C'est un vrai brasier.
    - Tout part en [fumée](smoke).
    - [feu](fire) en cours
    - Un [incendie](fire) a éclaté cette nuit.
    - Les [flammes](fire) montent très haut.
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) nature indéterminée, appel coupé
    - [INCENDIE](fire) ss + de précision
    - req crie au feu, raccroche
    - [flammes](fire) visibles, ne sait pas ce qui [brûle](fire)
    - dép de [feu](fire), barrière langue
    - [FEU](fire) ??? cris, ligne coupée
    - [incendie](fire) signalé par 17, objet non précisé
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un violent [incendie](fire) fait rage depuis l'aube
    - Le sinistre s'est déclaré vers trois heures, attisé par le vent.
    - Les [flammes](fire) ont tout ravagé.
    - Un [feu](fire) d'origine inconnue s'est déclaré dans la soirée.
    - Impressionnant [incendie](fire) au nord de la commune
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Y a le [feu](fire), y a le [feu](fire), venez vite, dépêchez-vous !
    - Allô les pompiers ? ça [brûle](fire), ça [brûle](fire) fort là, oh là là
    - Monsieur [feu](fire), beaucoup [feu](fire), vous venir s'il vous plaît
    - Heu je sais pas ce que c'est qui [crame](fire) mais y a des [flammes](fire) hautes comme ça
    - Ça a pris d'un coup, on a jeté des seaux, ça repart de plus belle
    - Il y a un [incendie](fire) au numéro septante-deux, je ne sais pas vous dire quoi
    - Vite vite vite ça prend [feu](fire), ça prend [feu](fire) de partout
    - Je vous appelle parce que y a un truc qui [flambe](fire) là-bas, je distingue pas quoi
    - Y a du [feu](fire), c'est grand, ça fait peur, faut venir avec le [camion](truck)
    - Bonsoir, ce serait pour signaler un [incendie](fire), s'il vous plaît
    - Oh punaise ça s'est [embrasé](fire), recule, recule ! allô ?
- intent: C04.01.00
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [véhicule](car)
    - Un [véhicule](car) s'est [embrasé](fire).
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - ma [voiture](car) a prit [feu](fire) je suis sortie
    - y a une [voiture](car) qui crâne [sur le parking](place:street) des [flammes](fire) partout
    - le capot et en [flammes](fire) c'est ma clio
    - une [auto](car) en [flamme](fire) au bord de la route [personne dedans](trapped:no)
    - ma [camionnette](car) [fume](smoke) et y a du [feu](fire) dessous
    - ma peu jo est en [feu](fire) [sur le parking](place:street)
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Ma [voiture](car) a pris [feu](fire).
    - [feu](fire) de [voiture](car)
    - Une [bagnole](car) [crame](fire).
    - Son [auto](car) est en [flammes](fire).
    - Ils ont [brûlé](fire) une [camionnette](car).
    - Le moteur de ma Twingo [flambe](fire).
    - [fourgon](car) [incendié](fire)
    - Des [flammes](fire) sortent du capot.
    - Leur [voiture](car) a été incendiée.
    - Le taxi [flambe](fire).
    - Mon van est en [feu](fire).
    - La [voiture](car) de Marie a [brûlé](fire).
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) [VL](car) [isolée](spreading:no) [VP](place:street)
    - [VL](car) totalement [embrasée](fire) chemin, personne à bord
    - [feu](fire) compartiment moteur, conductrice sortie
    - VUL en [feu](fire), pas de choc
    - [feu](fire) [VL](car) élec, emballement batterie
    - épave [voiture](car) incendiée
    - FVL parking covoit, [isolée](spreading:no)
    - [feu](fire) [voiture](car) volée, [champ](vegetation:brush)
    - [feu](fire) break ds impasse, [isolé](spreading:no)
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Ma [voiture](car) n'a pas eu d'accident, elle est en [feu](fire).
    - C'est pas la poubelle qui [brûle](fire), c'est une [voiture](car).
    - La [voiture](car) [brûle](fire), j'ai peur qu'elle explose.
    - La [voiture](car) [brûle](fire), [elle n'a rien](injured:no) tapé avant.
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Sa [voiture](car) s'[enflamme](fire) en roulant
    - Un monospace a été [incendié](fire) sur un chemin.
    - Une [voiture](car) de collection se consume sur le bas-côté
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je roulais, ça a [fumé](smoke), je me suis garée et là y a des [flammes](fire) sous le capot
    - Y a une caisse qui [crame](fire) [sur le parking](place:street) du stade, toute seule
    - La [voiture](car) de papa elle [brûle](fire), on est [tous sortis](trapped:no)
    - Mon [utilitaire](car) a pris [feu](fire) au démarrage, y a [rien à côté](spreading:no)
    - Y a des [flammes](fire) qui sortent du tableau de bord, j'ai sauté de la [voiture](car)
    - Une épave [brûle](fire) dans le chemin des carrières, une Laguna je crois
    - Mon [voiture](car) il fait le [feu](fire) devant, moteur, je suis parking
    - Le Trafic du chantier est en torche au bord de la route
    - Ça sentait le chaud, j'ai levé le capot et ça s'est [enflammé](fire), je suis sur une placette
    - Ils ont balancé un cocktail Molotov dans une [voiture](car) vide, elle [brûle](fire)
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [voiture](car) en [feu](fire) [contre une maison](spreading)
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: bare}
  examples: |
    - Plusieurs autos [brûlent](fire) côte à côte.
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) 3 [VL](car) parking, propag
    - [VL](car) GPL en [feu](fire) c/ façade
    - camping car en [feu](fire) sous arbres près maison
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Six [voitures](car) brûlées, le [feu](fire) [menace une façade](spreading)
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: report}
  examples: |
    - L'[incendie](fire) d'une [berline](car) se communique à trois autres [véhicules](car)
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: speech}
  examples: |
    - Une [auto](car) [brûle](fire) [dans la rue](place:street) et celle d'à côté commence à prendre
    - La [voiture](car) [flambe](fire) sous le carport, ça va attaquer la [maison](building:house)
    - Ma Zoé [brûle](fire) à la borne, y a d'autres [voitures](car) de chaque côté
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - [voiture](car) en [feu](fire) sur la [bande d'arrêt d'urgence](place:motorway) de l'[autoroute](place:motorway)
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - Une [voiture](car) [brûle](fire) sur l'[autoroute](place:motorway).
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - [feu](fire) [VL](car) [BAU](place:motorway) [A62](place:motorway)
    - [voiture](car) en [flammes](fire) aire d'[autoroute](place:motorway)
    - [A5](place:motorway) [fourgon](car) [embrasé](fire) refuge, 0 choc
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - On est derrière la barrière sur l'[autoroute](place:motorway), notre [voiture](car) est en train de brûler, [on a rien](injured:no) tapé
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un [camion](truck) [brûle](fire) devant le dépôt
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Le [camion](truck) est en [feu](fire).
    - [feu](fire) de [poids lourd](truck)
    - La remorque du [semi](truck) [brûle](fire).
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) essieu [PL](truck)
    - [feu](fire) cabine [tracteur](machinery) routier parking
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une benne à ordures ménagères, [camion](truck) compris, détruite par le [feu](fire)
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le chargement de mon [camion](truck)-benne a pris [feu](fire), je suis arrêté sur la départementale
- intent: C04.01.02
  metadata: {departure: "3140", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) [PL](truck) [TMD](dangerous_goods) gasoil, [RN](address)
- intent: C04.01.02
  metadata: {departure: "3140", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a un [camion de carburant](dangerous_goods,truck) dont les pneus flambent, devant le village
- intent: C04.01.02
  metadata: {departure: "A220", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - [A26](place:motorway) [feu](fire) [semi](truck) frigo, [non TMD](dangerous_goods:no)
- intent: C04.01.02
  metadata: {departure: "A220", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un [camion](truck) de paille en [feu](fire) paralyse l'[A89](place:motorway)
- intent: C04.01.02
  metadata: {departure: "A220", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Je suis routier, mes freins ont chauffé, la remorque [brûle](fire), je suis sur l'[A71](place:motorway), c'est des meubles
- intent: C04.01.02
  metadata: {departure: "A230", vital: false, signs: [], facts: ["dangerous_goods"], place: motorway, attack: "no", style: notes}
  examples: |
    - [A7 citerne GPL](address) [feu](fire) de roues
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - le [bus](bus) et en [feu](fire) au terminus
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un [bus](bus) a pris [feu](fire).
    - [autocar](bus) en [flammes](fire)
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) moteur [bus](bus) GNV, pax évacués
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - L'arrière du [bus](bus) est en [flammes](fire), j'ai fait descendre tout le monde
- intent: C04.01.03
  metadata: {departure: "A220", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un [autocar](bus) s'[embrase](fire) sur l'[autoroute](place:motorway), les passagers sains et saufs
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un [scooter](two_wheeler) et en [feu](fire) dans l'impasse
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Mon [scooter](two_wheeler) [brûle](fire).
    - [feu](fire) de [moto](two_wheeler)
    - Sa [trottinette](two_wheeler) s'est [enflammée](fire) [sur le trottoir](place:street).
    - Une [mobylette](two_wheeler) [crame](fire).
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) [2RM](two_wheeler) [VP](place:street)
    - motocross [brûle](fire) [ds square](place:street)
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La [moto](two_wheeler) [brûle](fire), il n'y a pas eu de chute.
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un [scooter](two_wheeler) retrouvé en [flammes](fire) sous un pont
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a un T-Max qui [brûle au](burn,fire) milieu du terrain de foot
- intent: C04.01.04
  metadata: {departure: "3120", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: notes}
  examples: |
    - [scooters](two_wheeler) en [feu](fire) c/ vitrine
- intent: C04.01.05
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [Le TER](train) est en [feu](fire).
    - [incendie](fire) dans une rame de métro
- intent: C04.01.05
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) motrice TGV à quai
- intent: C04.01.05
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un autorail prend [feu](fire) en [gare](building:public)
- intent: C04.01.05
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Y a des [flammes](fire) sous notre [voiture](car) de RER, ça [fume](smoke) dans toute la rame
- intent: C04.01.06
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un wagon de fret [brûle](fire).
- intent: C04.01.06
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) wagon bois, train fret arrêté
- intent: C04.01.06
  metadata: {departure: "3910", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La [locomotive](train) d'un convoi de marchandises s'est [enflammée](fire).
- intent: C04.01.06
  metadata: {departure: "3920", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) wagon [TMD](dangerous_goods) éthanol
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un yot [brûle](fire) dans le port
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le yacht a pris [feu](fire).
    - [incendie](fire) à bord du ferry
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) vedette plaisance ponton D
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Trois bateaux de plaisance [brûlent](fire) dans la marina
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - Y a un voilier qui [flambe](fire) au mouillage, le mât vient de tomber
- intent: C04.01.08
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un chalutier [brûle](fire) à quai.
    - [feu](fire) de cale sur un cargo
- intent: C04.01.08
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) machine porte-conteneurs
    - [feu](fire) timonerie péniche de [commerce](building:public)
- intent: C04.01.08
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Le [feu](fire) s'est déclaré à bord d'un thonier.
- intent: C04.01.09
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un [petit avion](large_aircraft:no) postal prend [feu](fire) au chargement
- intent: C04.01.09
  metadata: {departure: "3940", vital: false, signs: [], facts: ["large_aircraft"], place: unsaid, attack: "no", style: bare}
  examples: |
    - avion-cargo en [feu](fire) sur le tarmac
- intent: C04.01.09
  metadata: {departure: "3940", vital: false, signs: [], facts: ["large_aircraft"], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) soute B747 cargo au parking
- intent: C04.01.10
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un Cessna [brûle](fire) devant l'aéroclub.
- intent: C04.01.10
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un [monomoteur](large_aircraft:no) de tourisme s'[enflamme](fire) au roulage
- intent: C04.01.10
  metadata: {departure: "3940", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) réacteur [avion de ligne](large_aircraft), évac toboggans
- intent: C04.01.11
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un Mirage a pris [feu](fire) au sol.
- intent: C04.01.11
  metadata: {departure: "3930", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un [hélicoptère](large_aircraft:no) militaire s'[enflamme](fire) sur sa base
- intent: C04.01.11
  metadata: {departure: "3940", vital: false, signs: [], facts: ["large_aircraft"], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) moteur A400M base aérienne
- intent: C04.02.00
  metadata: {departure: "3350", vital: false, signs: [], facts: ["building:outbuilding"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un bâtiment [brûle](fire).
    - [feu](fire) de local
    - Une bâtisse abandonnée [flambe](fire).
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "no", style: asr}
  examples: |
    - le super marché est en [feu](fire) tout le monde sort
    - y a le [feu](fire) [au bar](place:public_building) tabac
    - la pizza ria est en train de brûler
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - y a le [feu](fire) [a l'école](place:public_building,building:public) primaire
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - L'[école](building:public) est en [feu](fire).
    - Le [restaurant](building:public) a pris [feu](fire).
    - L'[église](building:public) [brûle](fire).
    - [feu](fire) de [magasin](building:public)
    - [incendie](fire) [au gymnase](place:public_building,building:public)
    - La [boulangerie](building:public) [flambe](fire).
    - Le [cinéma](building:public) est en [flammes](fire).
    - Le château-[musée](building:public) s'[embrase](fire).
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "no", style: bare}
  examples: |
    - La bibliothèque a été incendiée.
    - Le théâtre a [brûlé](fire).
    - La supérette est en [flammes](fire).
    - [feu](fire) [dans un bar](place:public_building)
    - La mairie est en [feu](fire).
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - [feu](fire) [ERP](place:public_building,building:public) type M, réserve, évac faite
    - [collège](building:public) [feu](fire) sanitaires, élèves ds cour
    - [feu](fire) [salle des fêtes](building:public)
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "no", style: notes}
  examples: |
    - [feu](fire) cuisine resto, gaine extraction
    - pressing en [feu](fire) galerie
    - [feu](fire) salon coiffure, bac à serviettes
    - [feu](fire) tribune stade, vide
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Une [discothèque](building:public) dévastée par un [incendie](fire)
    - Une paillote-[restaurant](building:public) réduite en cendres
    - Un [magasin](building:public) de bricolage [flambe](fire) en zone commerciale
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "no", style: report}
  examples: |
    - Le [feu](fire) a pris dans la sacristie.
    - Les halles s'embrasent en pleine nuit
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "no", style: speech}
  examples: |
    - Ici la directrice de la maternelle, on a le [feu](fire) dans la salle de sieste, les enfants sont dehors
    - Le kebab en bas il est en [feu](fire), ça sort par la hotte
    - Y a la friterie qui [brûle](fire), le patron est sur le trottoir
    - Y a un sèche-linge en [flammes](fire) à la laverie, ça prend au plafond
    - Le sauna a pris [feu](fire) à la salle de sport
    - La mosquée [brûle](fire), y a [personne dedans](trapped:no) je crois
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - Le clocher [fume](smoke), on voit des [flammes](fire) [dans l'église](place:public_building,building:public)
    - PC sécurité du [centre commercial](building:public), [feu](fire) confirmé dans une boutique de vêtements
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], facts: ["building:hotel"], place: public_building, attack: "no", style: asr}
  examples: |
    - l'autel est en [feu](fire) les clients sortent des chambres
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - L'[hôtel](building:hotel) [brûle](fire).
    - [feu](fire) dans une [auberge](building:hotel) de jeunesse
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - [feu](fire) ch. 204 [hôtel](building:hotel), 60 clients
    - [feu](fire) [gîte](building:hotel) de groupe, dortoir
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], facts: ["building:hotel"], place: public_building, attack: "no", style: report}
  examples: |
    - Un palace évacué, le [feu](fire) dans les étages
    - Un centre de vacances en [flammes](fire), les dortoirs évacués
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - Je suis le veilleur de nuit de l'[hôtel](building:hotel), ça [brûle au deuxième](burn,fire,floor), je réveille les clients
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], facts: ["building:care"], place: public_building, attack: "no", style: asr}
  examples: |
    - on a le [feu](fire) dans une chambre à l'et pad
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - [incendie](fire) à l'[hôpital](building:care)
    - La [maison de retraite](building:care) est en [feu](fire).
    - L'[internat](building:care) a pris [feu](fire).
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - [EHPAD](building:care) [feu](fire) chambre, transfert horizontal
    - [feu](fire) lingerie [clinique](building:care)
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], facts: ["building:care"], place: public_building, attack: "no", style: notes}
  examples: |
    - [feu](fire) matelas unité psy CH
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], facts: ["building:care"], place: public_building, attack: "no", style: report}
  examples: |
    - Départ de [feu](fire) au service de gériatrie
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], facts: ["building:care"], place: public_building, attack: "no", style: speech}
  examples: |
    - C'est l'aide-soignante du home, un résident a mis le [feu](fire) à son fauteuil, la chambre [brûle](fire)
    - Infirmière de nuit en cardio, j'ai des [flammes](fire) dans l'office, on déplace les patients
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], facts: ["seat:chimney"], place: home, attack: "no", style: asr}
  examples: |
    - j'ai un [feu](fire) de chemine et ça ronfle
    - le conduit du poil à bois a pris [feu](fire)
    - des [flammes](fire) sortent de la cheminer sur le toit
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [feu de cheminée](seat:chimney,fire)
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], facts: ["seat:chimney"], place: home, attack: "no", style: bare}
  examples: |
    - Le conduit du poêle s'est [enflammé](fire).
    - La suie [brûle](fire) dans le tubage.
    - Des [flammes](fire) jaillissent de leur cheminée.
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], facts: ["seat:chimney"], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) chem, ronflement conduit
    - insert, tubage rouge, étincelles en [souche](vegetation:small)
    - [feu](fire) de bistre poêle granulés
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [FEU DE CHEMINEE](seat:chimney,fire) pas de propag
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - J'ai le [feu dans le conduit](seat:chimney,fire) de cheminée.
    - Le [feu de cheminée](seat:chimney,fire) n'a [pas gagné la toiture](spreading:no).
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], facts: ["seat:chimney"], place: home, attack: "no", style: report}
  examples: |
    - Un conduit mal ramoné s'[enflamme](fire) chez des retraités
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], facts: ["seat:chimney"], place: home, attack: "no", style: speech}
  examples: |
    - [Ma cheminée](fire_elsewhere:no) fait un bruit d'avion et y a des flammèches qui sortent sur le toit
    - Le tuyau du poêle est tout rouge, ça ronfle, on a pas ramoné cette année
    - Le voisin a sa cheminée qui crache des étincelles comme un volcan
    - Ça gronde dans le boisseau, le mur est brûlant, j'ai fermé le tirage de l'insert
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Je crois qu'on a un [feu de conduit](seat:chimney,fire), il tombe des braises de suie dans l'âtre
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - [ma maison](fire_elsewhere:no,building:house) [brule](fire) on est [tous dehors](trapped:no)
    - y a le [feu](fire) [chez le voisin](place:home,fire_elsewhere) ça sort par le toi
    - la frite euse a pris [feu](fire) ça monte dans les placards [de la maison](place:home,building:house)
    - le [pavillon](building:house) d'à côté est en [flamme](fire)
    - les comble sont en [feu](fire) [chez ma mère](place:home)
    - euh la chambre elle [brûle](fire) à l'étage [on est sortis](trapped:no) dans la cour
    - le [feu](fire) a pris [dans le salon](place:home) à cause du radiateur
    - la toiture [de la maison](place:home,building:house) et en [flammes](fire)
    - [chez mes parents](place:home) ça [brûle](fire) [dans la cuisine](place:home) ils sont dehors
    - le chat laid est en [feu](fire) c'est une habitation
    - mon sèche linge a prit [feu](fire) la [maison](building:house) est [enfumé](smoke)
    - la [villa](building:house) du bout de la rue elle [crame](fire)
    - y a le matelas qui [brûle](fire) [dans la chambre](place:home) du petit on a quitté la [maison](building:house)
    - la vers anda est en [feu](fire) [chez nous](fire_elsewhere:no,place:home)
    - y a l'[feu](fire) à la baraque
    - le grenier est en [feux](fire) on entend craquer
    - ma mézon [brûle](fire)
    - la [maison](building:house) d'en fasse est en train de flamber
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [Ma maison](fire_elsewhere:no,building:house) est en [feu](fire).
    - Leur [maison](building:house) a [brûlé](fire).
    - La [maison des voisins](fire_elsewhere,building:house) [flambe](fire).
    - [feu](fire) de [pavillon](building:house)
    - Notre toit est en [flammes](fire).
    - Sa [villa](building:house) a pris [feu](fire).
    - Le [chalet](building:house) part en [fumée](smoke).
    - [incendie](fire) d'habitation
    - [feu](fire) de combles
    - La baraque [crame](fire).
    - Le grenier [brûle](fire).
    - Les [flammes](fire) dévorent sa demeure.
    - Il y a le [feu](fire) [chez nous](fire_elsewhere:no,place:home).
    - La cuisine est en [feu](fire).
    - Mes rideaux se sont [enflammés](fire).
    - La friteuse a pris [feu](fire).
    - Le sapin s'est [embrasé](fire) au salon.
    - Son matelas [brûle](fire).
    - De la [fumée](smoke) sort de leur [maison](building:house).
    - Sa [maison](building:house) a été réduite en cendres.
    - [Notre chambre](fire_elsewhere:no) est en [flammes](fire).
    - La foudre a [incendié](fire) leur [maison](building:house).
    - [feu](fire) de toiture chez un particulier
    - Le salon de mamie [brûle](fire).
    - Ma hotte est en [feu](fire).
    - Le four a pris [feu](fire) [chez moi](fire_elsewhere:no,place:home).
    - Leur bungalow s'est [embrasé](fire).
    - Il a mis le [feu](fire) à sa [maison](building:house).
    - [maison](building:house) en [flammes](fire)
    - La poêle d'huile [flambe](fire) [chez nous](fire_elsewhere:no,place:home).
    - [feu](fire) de charpente, [maison](building:house) habitée
    - Votre [maison](building:house) [brûle](fire) !
    - Le [feu](fire) a détruit leur foyer.
    - Mon lit a pris [feu](fire).
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) d'hab, [pav](building:house) [plain-pied](floor), [tous évacués](trapped:no)
    - [FEU](fire) [MAISON](building:house) TOITURE PERCEE
    - [feu](fire) cuisine [pav](building:house)., hotte + meubles
    - [feu](fire) chambre étage [maison](building:house) indiv
    - longère [embrasée](fire), propriétaires absents
    - PV en [feu](fire) s/ toit [villa](building:house)
    - [fumée](smoke) ss tuiles [maison](building:house) mitoyenne, crépitements
    - [feu](fire) sèche linge buanderie [dom](place:home)
    - incedie [maison](building:house), chien dedans
    - [Feu](fire) de véranda se propageant à l'habitation.
    - [feu](fire) mobil-home habité, [occupants sortis](trapped:no)
    - [feu](fire) MI R+1, 4 [occupants sortis](trapped:no)
    - [feu](fire) friteuse [propagé](spreading), [maison](building:house)
    - VIOLENT [FEU](fire) DE [PAVILLON](building:house)
    - [feu](fire) combles isolation ouate, hab indiv
    - [feu](fire) congélateur cellier [maison](building:house)
    - [Incendie](fire) d'une [maison](building:house) de ville, [pas de victime](injured:no) signalée.
    - [feu](fire) ds [maison](building:house), TV implosée, [flammes](fire) séjour
    - [feu](fire) terrasse bois + façade [villa](building:house)
    - hab. en [feu](fire), hameau, pas de PI
    - [feu](fire) cuisine équipée, maisonnette
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - C'est plus la haie qui [brûle](fire), c'est la [maison](building:house).
    - La [maison](building:house) [brûle](fire), il n'y a plus personne dedans.
    - C'est pas une fausse alarme, le salon est en [feu](fire).
    - Le [feu de cheminée](seat:chimney,fire) a [gagné la toiture](spreading).
    - [Ma cuisine](fire_elsewhere:no) est en [feu](fire).
    - L'alarme a sonné à cause du grille-pain, il a mis le [feu](fire) [à la maison](place:home), venez.
    - C'est pas l'étable qui [flambe](fire), c'est l'habitation.
    - Je pensais l'avoir éteint, mais le canapé rebrûle [dans la maison](place:home,building:house).
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une [maison](building:house) entièrement détruite par les [flammes](fire)
    - Un corps de logis est la proie des [flammes](fire).
    - Le [feu](fire), parti [de la cuisine](place:home), a gagné l'étage du [pavillon](building:house).
    - Une famille à la rue après l'embrasement de sa toiture
    - Une chaumière réduite en cendres
    - Un mas habité part en [fumée](smoke)
    - Un couple de retraités perd sa [maison](building:house) dans un [incendie](fire)
    - Le brasier a dévoré la bastide en une heure.
    - Un court-circuit met le [feu](fire) à un [plain-pied](floor)
    - Les [flammes](fire) ont percé la couverture de l'habitation.
    - Une guirlande [embrase](fire) le séjour d'un [pavillon](building:house)
    - Un [feu](fire) de terrasse [se propage](spreading) à deux maisons jumelées
    - Leur [maison](building:house) neuve [brûle](fire) la veille de l'emménagement
    - Un manoir habité est ravagé par un [incendie](fire).
    - Le [feu](fire) a pris [dans la chambre](place:home) d'une [maison](building:house) de bourg.
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Alors je faisais des frites, je suis allée au téléphone, et maintenant toute la cuisine est prise, on est [dans le jardin](place:home)
    - C'est la [maison d'en face](fire_elsewhere,building:house), y a des [flammes](fire) qui sortent par le Velux
    - Y a du [feu](fire) [dans ma chambre](place:home,fire_elsewhere:no), maman elle est pas là, je suis sorti [dans le jardin](place:home)
    - La foudre est tombée [chez nous](fire_elsewhere:no,place:home) et la charpente [brûle](fire)
    - [Ma maison](fire_elsewhere:no,building:house), le [feu](fire), tout le salon, nous dehors avec enfants
    - Une bougie est tombée sur le canapé, j'arrive pas à l'étouffer, ça gagne le plafond [de la maison](place:home,building:house)
    - Le mazot, enfin le [chalet](building:house) où on habite, il est en train de brûler
    - On rentre des courses et c'est tout noir de [fumée](smoke) [dans la maison](place:home,building:house), ça crépite au fond
    - Le barbecue a mis le [feu](fire) au bardage, ça grimpe sous le toit
    - [Chez la voisine](place:home,fire_elsewhere), la petite mamie, les volets fument et c'est orange derrière
    - Putain ma baraque est en train de partir, y a des [flammes](fire) partout
    - Alors je vous explique, mon mari décapait les volets au chalumeau, et bon, maintenant ça [brûle](fire) sous la toiture
    - La couverture chauffante a pris [feu](fire), le lit est en [flammes](fire), je suis sur le perron
    - C'est le lave-vaisselle, il s'est [enflammé](fire) tout seul, la [maison](building:house) est pleine de [fumée](smoke)
    - Mon petit frère il a joué avec le briquet et le rideau il [brûle](fire), on est [dans notre maison](place:home,fire_elsewhere:no,building:house)
    - La fermette à côté de [chez nous](fire_elsewhere:no), où y a les Anglais, elle est en [feu](fire)
    - Le caquelon à fondue s'est renversé, l'alcool a mis le [feu](fire) à la nappe et aux boiseries
    - Nos panneaux solaires flambent sur la [maison](building:house)
    - Je passe devant un pavillon, les vitres éclatent et y a des [flammes](fire) dedans
    - Le poêle à pétrole s'est renversé chez ma tante, tout le [rez-de-chaussée](floor) [crame](fire)
    - La case à mon voisin elle [brûle](fire), toute la varangue est prise
    - Je suis réveillée par le chien, y a le plafond qui rougeoie, ça [brûle au](burn,fire) grenier
    - J'ai oublié le fer à repasser, je reviens, la buanderie est en [flammes](fire), c'est une [maison](building:house)
    - Mamie a mis la bouilloire en plastique sur le [gaz](gas) et tout le plan de travail [brûle](fire)
    - Y a notre plancher qui [brûle](fire) autour du poêle, on voit les braises entre les lattes
    - Le toit de [chaume](vegetation:brush) des voisins, une fusée est tombée dessus, ça [flambe](fire)
    - On habite une ancienne grange retapée, y a le [feu](fire) dans la mezzanine
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [breathing_distress], place: home, attack: "no", style: speech}
  examples: |
    - [Notre maison](fire_elsewhere:no,building:house) [brûle](fire), mon père a avalé plein de [fumée](smoke), il [suffoque](breathing_distress) dans la cour
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [severe_burn], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) [maison](building:house), [H 60a](age) [brûlé](fire) 2e-[3e degré](severe_burn) visage thorax
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [severe_burn], place: home, attack: "no", style: speech}
  examples: |
    - Y a le [feu](fire) [à la maison](place:home), ma femme a eu les habits [enflammés](fire), sa peau part en lambeaux
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: asr}
  examples: |
    - la [maison](building:house) et en [feu](fire) ma fille [est bloquée](trapped) en haut
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: bare}
  examples: |
    - Ils [sont prisonniers](trapped) [de la maison](place:home,building:house) en [flammes](fire).
    - Un enfant est resté dans le [pavillon](building:house) en [feu](fire).
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) [pav](building:house), PMR [restée à l'étage](trapped) ne peut sortir
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: pairs}
  examples: |
    - La [maison](building:house) [brûle](fire), il y a encore quelqu'un dedans.
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: speech}
  examples: |
    - Mon mari est remonté chercher le chat, l'escalier [de la maison](place:home,building:house) [brûle](fire), il peut plus redescendre
    - Je suis caché [dans ma chambre](place:home,fire_elsewhere:no), y a du [feu](fire) en bas, je [peux pas sortir](trapped), j'ai peur
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [unconscious], place: home, attack: "no", style: speech}
  examples: |
    - La [maison](building:house) [brûle](fire), on a traîné le grand-père dehors, il est tout noir, il se réveille pas
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], place: home, attack: "no", style: asr}
  examples: |
    - ça [brûle](fire) dans les cave de la résidence
    - mon garage et en [feu](fire)
    - le sous sol a pris [feux](fire) sous la [maison](building:house)
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [feu de cave](seat:cellar,fire)
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], place: home, attack: "no", style: bare}
  examples: |
    - Notre garage a pris [feu](fire).
    - Le sous-sol est en [flammes](fire).
    - Ça [brûle](fire) dans le parking de l'[immeuble](building:block).
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) caves bât C
    - [feu](fire) box s/sol résidence
    - garage attenant en [feu](fire)
    - [feu](fire) chaufferie ss-sol [pav](building:house)
    - [feu](fire) PSC résidence niv -1
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], place: home, attack: "no", style: pairs}
  examples: |
    - Le [feu](fire) n'est pas dans l'[appartement](building:flat), il est à la cave.
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un [feu de caves](seat:cellar,fire) [enfume](smoke) une barre [HLM](building:block)
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], place: home, attack: "no", style: report}
  examples: |
    - Le garage d'un particulier ravagé par les [flammes](fire)
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], place: home, attack: "no", style: speech}
  examples: |
    - Y a de la [fumée](smoke) qui sort des soupiraux, ça doit brûler dans les caves
    - Mon mari soudait au garage et ça a pris dans les bidons
    - Y a un box qui [crame](fire) au moins deux de la résidence, on voit plus la rampe
    - La chaudière à mazout est en [flammes](fire) dans la cave
    - La batterie du [vélo](two_wheeler) chargeait au garage, tout le garage est en [feu](fire)
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Le congélo a pris [feu au sous-sol](seat:cellar,fire), on peut plus descendre
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - y a le [feu](fire) dans l'[appart](building:flat) ment du dessus
    - mon [studio](building:flat) et en train de cramer
    - des [flammes](fire) sorte de la fenêtre [au quatrième](floor)
    - le balcon du voisin [brûle au deuxième](burn,fire,floor) étage
    - [feu](fire) dans un a part [au cinquième](floor)
    - [ma cuisine](fire_elsewhere:no) et en [feu](fire) je suis en [appartement](building:flat)
    - le [logement](building:flat) du raide chaussée est en [feu](fire)
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], facts: ["building:flat"], place: home, attack: "no", style: asr}
  examples: |
    - ça [brûle](fire) [chez ma voisine](place:home,fire_elsewhere) de pallier
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [feu](fire) d'[appartement](building:flat)
    - Mon [studio](building:flat) [brûle](fire).
    - L'[appart du dessus](fire_elsewhere,building:flat) est en [flammes](fire).
    - [incendie](fire) dans un [logement](building:flat) [au cinquième](floor)
    - [feu](fire) de cuisine en [appartement](building:flat)
    - Son [appartement](building:flat) a [brûlé](fire).
    - [logement](building:flat) en [feu](fire)
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], facts: ["building:flat"], place: home, attack: "no", style: bare}
  examples: |
    - Son balcon a pris [feu](fire).
    - Leur [F3](age) est en train de cramer.
    - Le loft du voisin [flambe](fire).
    - Ça [brûle](fire) à l'[étage du dessus](fire_elsewhere).
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) [appt](building:flat) R+4 s/ 7
    - batterie trott en [feu](fire) ds [studio](building:flat)
    - [FEU](fire) [APPART](building:flat) [FLAMMES](fire) EN FACADE
    - aliments s/ [feu](fire) + [flammes](fire), [appt](building:flat) 6e
    - [appart](building:flat) 9e IGH hab, [flammes](fire) cuisine
    - [feu](fire) literie [studio](building:flat) étudiant
    - [feu](fire) hotte [appt](building:flat) 4e G
    - [feu](fire) ch. enfant, [appt](building:flat), famille évacuée
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], facts: ["building:flat"], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) de balcon 2e, BBQ
    - [fumée](smoke) ss porte logt 12, DAAF sonne, porte chaude
    - T2 [embrasé](fire), locataire dehors
    - [feu](fire) logt [RDC](floor), [fumée](smoke) noire fenêtre
    - [feu](fire) canapé [F2](age), occupant s/ palier
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], facts: ["building:flat"], place: home, attack: "no", style: pairs}
  examples: |
    - Le détecteur du voisin de palier sonne, il y a des [flammes](fire).
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Rien n'a explosé, mais l'[appartement](building:flat) [brûle](fire).
    - Le [feu](fire) n'est pas à la cave, il est dans l'[appartement](building:flat).
    - Je croyais que c'était le [gaz](gas), mais c'est le [studio](building:flat) qui [brûle](fire).
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un [appartement](building:flat) ravagé par le [feu](fire) [au septième](floor) étage
    - Une casserole oubliée met le [feu](fire) à son [logement](building:flat)
    - Une [trottinette](two_wheeler) en charge [embrase](fire) un [appartement](building:flat)
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], facts: ["building:flat"], place: home, attack: "no", style: report}
  examples: |
    - Une cigarette mal éteinte a [embrasé](fire) le deux-pièces.
    - Un duplex calciné en centre-ville
    - Le sinistre a détruit un T4 au dernier étage.
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], facts: ["building:flat"], place: home, attack: "no", style: speech}
  examples: |
    - Ça [brûle](fire) [chez mon voisin](place:home,fire_elsewhere) de palier, la peinture de sa porte cloque
    - Y a le [feu](fire) dans mon kot, c'est la taque qui est restée allumée
    - Quelqu'un a jeté un mégot, la loggia du dessous est en [feu](fire)
    - La chambre de bonne au-dessus [flambe](fire), les carreaux tombent dans la cour
    - Le voisin du rez a le [feu](fire) [dans sa cuisine](place:home), il essaie avec une couverture
    - Allô oui, alors c'est bâtiment D, escalier deux, ça [crame](fire) chez les gens du dessous
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Mon chargeur a pris [feu](fire) sur le lit, j'ai claqué la porte de l'[appart](building:flat), je suis en bas
    - [Au troisième](floor) en face y a une fenêtre qui crache des [flammes](fire)
    - J'ai mis de l'eau sur l'huile, fallait pas, tout le coin cuisine du [studio](building:flat) [flambe](fire)
    - Ma télé a pris [feu](fire), le meuble avec, j'habite [au huitième](floor) porte gauche
    - Y a de la [fumée](smoke) noire qui passe sous la porte du [logement](building:flat) d'à côté et ça craque
    - [Appartement](building:flat) à moi brûler, [troisième étage](floor), moi sorti
    - C'est la chicha, le charbon est tombé, la moquette et le clic-clac [brûlent](fire), on est [au deuxième](floor)
    - Mon coloc a fait flamber des bananes et la hotte de l'[appart](building:flat) a pris
    - Je vois les stores fondre au dernier étage, y a le [feu](fire) dans ce [logement](building:flat)
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [severe_burn], place: home, attack: "no", style: report}
  examples: |
    - Un locataire [grièvement brûlé](severe_burn,fire) dans l'[incendie](fire) de son [studio](building:flat)
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [trapped], place: home, attack: "no", style: asr}
  examples: |
    - l'[appartement](building:flat) [brûle](fire) je peux pas atteindre la porte je suis sur le balcon
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [trapped], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) [appt](building:flat), [F + 2](age) enf bloqués balcon
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [trapped], facts: ["building:flat"], place: home, attack: "no", style: notes}
  examples: |
    - req coincée sdb, [feu](fire) ds séjour, 5e ét
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [trapped], place: home, attack: "no", style: speech}
  examples: |
    - Le [feu](fire) est dans l'entrée, on est [au sixième](floor), on peut pas passer, je suis à la fenêtre avec le [bébé](infant)
    - Je suis en fauteuil, [mon appartement](fire_elsewhere:no,building:flat) [brûle](fire), je [peux pas sortir](trapped), la [fumée](smoke) descend
    - Y a une dame [au cinquième](floor) qui agite un drap, le [feu](fire) est derrière elle, elle [est bloquée](trapped)
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [unconscious], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) [appt](building:flat), [1 vict](victims,injured) extraite inco, suies
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], facts: ["building:outbuilding"], place: home, attack: "no", style: asr}
  examples: |
    - la bri de jardin est en train de brûler
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - L'[abri de jardin](building:outbuilding) [flambe](fire).
    - [feu](fire) de [cabanon](building:outbuilding)
    - Sa [remise](building:outbuilding) a [brûlé](fire).
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], facts: ["building:outbuilding"], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) dépendance [isolée](spreading:no) 15 m2
    - pool house en [feu](fire) pas de propag
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une [cabane](building:outbuilding) de jardin ouvrier détruite par le [feu](fire)
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - La [cabane](building:outbuilding) à outils au fond du terrain est en train de flamber, j'avais vidé les cendres à côté
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], facts: ["building:outbuilding"], place: home, attack: "no", style: speech}
  examples: |
    - Le poulailler et l'appentis [brûlent](fire) au fond du jardin, c'est loin [de la maison](place:home)
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], facts: ["seat:electrical"], place: home, attack: "no", style: asr}
  examples: |
    - le conteur électrique [fume](smoke) dans l'entrée
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Mon [tableau électrique](seat:electrical) [fume](smoke).
    - La [multiprise](seat:electrical) a fondu et [fume](smoke).
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], facts: ["seat:electrical"], place: home, attack: "no", style: bare}
  examples: |
    - Notre compteur a commencé à brûler.
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], facts: ["seat:electrical"], place: home, attack: "no", style: notes}
  examples: |
    - Linky [fume](smoke), courant coupé, [dom](place:home)
    - prise noircie, flammèche éteinte, demande contrôle [logement](building:flat)
    - VMC [fume](smoke) sdb, disjoncté
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Y a le [disjoncteur](seat:electrical) qui a fait une [flamme](fire), c'est éteint mais ça [fume](smoke) encore dans le placard
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], facts: ["seat:electrical"], place: home, attack: "no", style: speech}
  examples: |
    - [Mon four](fire_elsewhere:no) a [fumé](smoke) tout noir, j'ai débranché, j'aimerais qu'on vérifie derrière
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - la [cage d'escalier](building:block) et pleine de [fumée](smoke) ça [brûle](fire) en bas
    - l'[immeuble en face](fire_elsewhere,building:block) a pris [feu](fire) plusieurs étages
    - tout l'[immeuble](building:block) et [enfumé](smoke) y a des [flammes](fire) dans l'escalier
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], facts: ["building:block"], place: home, attack: "no", style: asr}
  examples: |
    - y a le [feu](fire) dans le hall du h l m
    - la tour [brûle](fire) les gens descende
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - L'[immeuble](building:block) est en [feu](fire).
    - [feu](fire) de [cage d'escalier](building:block)
    - Notre [HLM](building:block) [brûle](fire).
    - Les [parties communes](building:block) sont [enfumées](smoke).
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], facts: ["building:block"], place: home, attack: "no", style: bare}
  examples: |
    - La tour [flambe](fire) sur trois étages.
    - [incendie](fire) dans une résidence
    - Toute la barre est en [flammes](fire).
    - Notre cité universitaire [brûle](fire).
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) [imm](building:block). R+8 communs [enfumés](smoke)
    - poussettes en [feu](fire) hall [HLM](building:block)
    - [feu](fire) local [vélos](two_wheeler) [imm](building:block), [fumées](smoke) ds circulations
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], facts: ["building:block"], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) gaine technique collectif
    - toiture immeuble ancien en flammes, évac en cours
    - [feu](fire) bât hab 3e famille, propag étages
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Quarante locataires évacués d'un [immeuble](building:block) en [flammes](fire)
    - Un [immeuble](building:block) vétuste s'embrase dans le centre ancien
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], facts: ["building:block"], place: home, attack: "no", style: report}
  examples: |
    - L'[incendie](fire) s'est [propagé](spreading) à toute la copropriété.
    - Le [feu](fire) a couru le long de l'isolation de la résidence.
    - Nuit d'angoisse dans une tour en [feu](fire)
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - J'ai ouvert ma porte, le couloir de l'[immeuble](building:block) est plein de [fumée](smoke) noire, ça vient d'en dessous
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], facts: ["building:block"], place: home, attack: "no", style: speech}
  examples: |
    - Tout le bloc est en train de cramer, ça monte par la façade
    - C'est le gardien, on a le [feu](fire) dans le vide-ordures, ça [enfume](smoke) tous les étages
    - Le toit du locatif [brûle](fire), les gens descendent en pyjama
    - Quelqu'un a allumé un matelas sur le palier, tout le bâtiment tousse
    - Le foyer de travailleurs est en [feu](fire), ça sort de plusieurs fenêtres
    - Ça a démarré aux boîtes aux lettres et maintenant c'est l'escalier en bois qui [flambe](fire)
    - Le building à appartements en face du parc, il [brûle par](burn,fire) le haut
    - Tous les voisins crient au feu dans la montée, je vois plus les marches tellement ça [fume](smoke)
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: asr}
  examples: |
    - on [est bloqué](trapped) au dernier étage l'[immeuble](building:block) [brûle](fire)
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: bare}
  examples: |
    - [immeuble](building:block) en [feu](fire), habitants bloqués
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], facts: ["building:block"], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) cage esc., pers. aux fenêtres, sauvetages +++
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: report}
  examples: |
    - Piégés par l'[incendie](fire), des habitants réfugiés sur le toit de leur [immeuble](building:block)
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: speech}
  examples: |
    - L'escalier de l'[immeuble](building:block) est en [flammes](fire), y a des familles bloquées en haut qui crient
- intent: C04.02.02
  metadata: {departure: "3410", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [bureaux](building:public)
    - Notre [open space](place:work) [brûle](fire).
    - Le siège de la société est en [flammes](fire).
- intent: C04.02.02
  metadata: {departure: "3410", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - [feu](fire) plateau tertiaire 3e
    - salle serveurs en [feu](fire), imm. [bureaux](building:public)
    - [feu](fire) bureau direction, société d'assurance
    - [feu](fire) onduleur espace coworking
- intent: C04.02.02
  metadata: {departure: "3410", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Les locaux d'un cabinet comptable détruits par le [feu](fire)
    - Un étage d'une tour de [bureaux](building:public) en [flammes](fire)
- intent: C04.02.02
  metadata: {departure: "3410", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - La photocopieuse a pris [feu](fire), ça [s'étend](spreading) aux archives, on évacue les [bureaux](building:public)
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: asr}
  examples: |
    - l'entre peau [brûle](fire) dans la zone industrielle
    - la si rit est en [feu](fire) toute l'[usine](building:industrial)
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - L'[usine](building:industrial) est en [feu](fire).
    - [feu](fire) d'[entrepôt](building:industrial)
    - Son atelier de menuiserie a [brûlé](fire).
    - La [scierie](building:industrial) [flambe](fire).
    - La fabrique a pris [feu](fire).
    - dépôt de pneus en [flammes](fire)
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - [feu](fire) [entrepôt](building:industrial) logistique 6000 m2
    - bât indus [embrasé](fire) ZI
    - [feu](fire) atelier carrosserie, bouteilles acétylène
    - [feu](fire) plateforme stockage, sprinklers dépassés
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: pairs}
  examples: |
    - L'[usine](building:industrial) [brûle](fire), rien n'a sauté.
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Une papeterie en proie à un gigantesque brasier
    - Trois mille mètres carrés d'ateliers partent en [fumée](smoke)
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - Je suis cariste, y a les racks qui [brûlent](fire) au fond du dépôt, on a vidé trois extincteurs
    - Y a un hangar de la zone industrielle qui [flambe](fire), la tôle se tord
    - L'imprimerie où je bosse est en train de partir en [fumée](smoke), tout le stock
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [transformateur](seat:transformer)
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], facts: ["seat:transformer"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le poste électrique [brûle](fire).
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) [transfo](seat:transformer) HT/BT
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], facts: ["seat:transformer"], place: unsaid, attack: "no", style: notes}
  examples: |
    - poste source en [flammes](fire) Enedis avisé
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un [transformateur](seat:transformer) s'[embrase](fire), mille foyers dans le noir
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], facts: ["seat:transformer"], place: street, attack: "no", style: asr}
  examples: |
    - le transe faux est en [feu](fire) au bout de la rue
    - le poste e d f [brûle](fire)
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], facts: ["seat:transformer"], place: street, attack: "no", style: speech}
  examples: |
    - La cabine électrique au coin de la rue crache des [flammes](fire), on a plus de courant
- intent: C04.02.04
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Une éolienne a pris [feu](fire).
    - [incendie](fire) à la centrale
- intent: C04.02.04
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) nacelle éolienne parc nord
- intent: C04.02.04
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], place: unsaid, attack: "no", style: report}
  examples: |
    - Un site de stockage d'électricité par batteries prend [feu](fire)
- intent: C04.02.04
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], place: work, attack: "no", style: notes}
  examples: |
    - [feu](fire) salle turbines centrale hydro
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], facts: ["building:farm"], place: unsaid, attack: "no", style: asr}
  examples: |
    - le hangar à foie est en [feu](fire) avec toute la paille à la ferme
    - les tables [brûle](fire) y a les vaches dedans
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - la [grange](building:farm) du voisin et en [flamme](fire)
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La [grange](building:farm) est en [feu](fire).
    - L'[étable](building:farm) a [brûlé](fire).
    - [feu](fire) de [hangar agricole](building:farm)
    - Leur [poulailler](building:farm) industriel [flambe](fire).
    - [incendie](fire) de [bergerie](building:farm)
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], facts: ["building:farm"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Les écuries sont en [flammes](fire).
    - Leur ferme [brûle](fire).
    - Le pailler est en [feu](fire).
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) [stabulation](building:farm) 80 bovins
    - [feu](fire) [porcherie](building:farm) GAEC
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], facts: ["building:farm"], place: unsaid, attack: "no", style: notes}
  examples: |
    - hangar fourrage 300 t [embrasé](fire)
    - [feu](fire) bât agri, engrais à proximité
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - C'est pas l'habitation qui [flambe](fire), c'est l'[étable](building:farm).
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un [bâtiment d'élevage](building:farm) anéanti par les [flammes](fire)
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], facts: ["building:farm"], place: unsaid, attack: "no", style: report}
  examples: |
    - Le fenil s'est [embrasé](fire) dans la soirée.
    - Dix mille volailles périssent dans l'[incendie](fire) d'un élevage
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], facts: ["building:farm"], place: unsaid, attack: "no", style: speech}
  examples: |
    - Le tunnel des chèvres est en [feu](fire), la lampe chauffante est tombée dans la litière
    - Y a le chai du domaine qui [brûle](fire), avec le matériel de vendange
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], facts: ["building:farm"], place: work, attack: "no", style: speech}
  examples: |
    - Le foin a chauffé, tout le bâtiment est pris, faut que je sorte mes vaches
    - Venez à la ferme, y a le rural qui [brûle](fire) avec les machines dedans
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - la moisson neuse [brûle](fire) dans le champ
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La [moissonneuse](machinery) a pris [feu](fire).
    - Les bottes de paille [brûlent](fire).
    - [feu](fire) de meule
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - presse à balles en [feu](fire)
    - [feu](fire) [tracteur](machinery) ds parcelle
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Y a un tas de round-ballers, enfin de ballots, qui [flambe](fire) dans la pâture
- intent: C04.03.00
  metadata: {departure: "3230", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [silo](building:silo) à grain
- intent: C04.03.00
  metadata: {departure: "3230", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La luzerne se consume dans un [silo](building:silo)
- intent: C04.03.00
  metadata: {departure: "3230", vital: false, signs: [], facts: ["building:silo"], place: work, attack: "no", style: notes}
  examples: |
    - [feu](fire) couvant cellule céréales coop
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Le [champ](vegetation:brush) de blé [brûle](fire).
    - [feu](fire) de [chaumes](vegetation:brush)
    - [feu](fire) de [récolte](vegetation:brush) sur pied
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], facts: ["vegetation:brush"], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) orge s/ pied 4 ha
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], facts: ["vegetation:brush"], place: street, attack: "no", style: report}
  examples: |
    - Moissons : quinze hectares de céréales brûlés
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], facts: ["vegetation:brush"], place: street, attack: "no", style: speech}
  examples: |
    - La batteuse a fait une étincelle et le blé part, le vent pousse vers la route
- intent: C04.04.00
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Une montagne de ferraille [brûle](fire) chez un recycleur
- intent: C04.04.00
  metadata: {departure: "3720", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La [station-service](building:fuel_station) [brûle](fire).
- intent: C04.04.00
  metadata: {departure: "3720", vital: false, signs: [], facts: ["building:fuel_station"], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) volucompteur station
- intent: C04.04.00
  metadata: {departure: "3730", vital: false, signs: [], facts: ["seat:machine"], place: work, attack: "no", style: bare}
  examples: |
    - [feu](fire) de machine-outil
    - Le convoyeur de l'[usine](building:industrial) s'est [enflammé](fire).
- intent: C04.04.00
  metadata: {departure: "3730", vital: false, signs: [], facts: ["seat:machine"], place: work, attack: "no", style: notes}
  examples: |
    - [feu](fire) presse à injecter, ligne 2
- intent: C04.04.00
  metadata: {departure: "3730", vital: false, signs: [], facts: ["seat:machine"], place: work, attack: "no", style: speech}
  examples: |
    - Poste de garde de l'[usine](building:industrial), on a un [feu](fire) sur le broyeur, les équipiers sont dessus
- intent: C04.04.00
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], place: work, attack: "no", style: bare}
  examples: |
    - La [raffinerie](building:industrial) est en [flammes](fire).
    - [incendie](fire) sur un site chimique
- intent: C04.04.00
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], place: work, attack: "no", style: notes}
  examples: |
    - Seveso [feu](fire) bac solvants POI
    - [feu](fire) bain traitement de surface
    - [feu](fire) unité engrais, [fumées](smoke) rousses
- intent: C04.04.00
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], place: work, attack: "no", style: report}
  examples: |
    - [Incendie](fire) dans un dépôt pétrolier classé Seveso
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a un [feu](fire) de [foret](vegetation:forest) au dessus du village
    - les pains sont en [feu](fire) dans la colline toute la [pinède](vegetation:forest)
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], facts: ["vegetation:forest"], place: street, attack: "no", style: asr}
  examples: |
    - les sapin [brûlent](fire) dans le bois ça monte
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La [forêt](vegetation:forest) [brûle](fire).
    - [feu](fire) de [forêt](vegetation:forest)
    - La [pinède](vegetation:forest) est en [flammes](fire).
    - [incendie](fire) de [forêt](vegetation:forest)
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], facts: ["vegetation:forest"], place: street, attack: "no", style: bare}
  examples: |
    - Les bois ont pris [feu](fire).
    - Le massif s'[embrase](fire).
    - Un [incendie](fire) ravage la sapinière.
    - La montagne boisée est en [feu](fire).
    - Le bosquet [flambe](fire).
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [FDF](fire,vegetation:forest) résineux, mistral, sautes
    - [feu](fire) [sous-bois](vegetation:forest) 2 ha, passe en cimes
    - [feu](fire) de [foret](vegetation:forest), hab menacées, dem. HBE
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], facts: ["vegetation:forest"], place: street, attack: "no", style: notes}
  examples: |
    - départ [feu](fire) massif, piste DFCI
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Ce n'est [plus un feu](fire:no) de camp, la [forêt](vegetation:forest) a pris.
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], facts: ["vegetation:forest"], place: street, attack: "no", style: report}
  examples: |
    - Deux cents hectares de pins dévorés par les [flammes](fire)
    - Le [feu](fire) progresse dans la chênaie.
    - Reprise de [feu](fire) dans le massif des Maures
    - Les Canadair engagés sur un [feu](fire) de résineux
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Le front de [flammes](fire) avance dans la [forêt](vegetation:forest) landaise
    - Un camping menacé par un [feu](fire) de [pinède](vegetation:forest)
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], facts: ["vegetation:forest"], place: street, attack: "no", style: speech}
  examples: |
    - On est en rando, ça [brûle](fire) dans les pins en face, ça avance vite
    - Y a des arbres en [feu](fire) dans le bois, des campeurs ont mal éteint
    - La foudre a allumé un mélèze et ça se répand dans tout le versant boisé
    - Le [feu](fire) a sauté la piste, il est dans les chênes-lièges
    - On coupait du bois et la tronçonneuse a mis le [feu](fire) à la parcelle de pins
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Peuchère toute la [forêt](vegetation:forest) elle prend, au-dessus du cimetière, faut les Canadair
    - Je suis pilote, je survole un départ de [feu](fire) en pleine [forêt](vegetation:forest), ça fait bien un hectare
    - Les arbres ils [brûlent](fire), plein d'arbres, on faisait du [vélo](two_wheeler) dans la [forêt](vegetation:forest)
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - les brousse ailles [brûlent](fire) le long du chemin
    - ça [crame](fire) dans la [gare](building:public) rigue
    - l'herbe a pris [feu](fire) et ça avance avec le vent
    - le ma qui [brûle au](burn,fire) dessus de la route
    - le talu est en [feu](fire) c'est des [herbes sèches](vegetation:brush)
    - [feu](fire) de végétations derrière le lotissement
    - les fous gères [brûlent](fire) sur la butte
    - la prairie a prit [feu](fire) a côté du camping
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [broussailles](vegetation:brush)
    - La [garrigue](vegetation:brush) [crame](fire).
    - Les [herbes sèches](vegetation:brush) se sont [enflammées](fire).
    - Le [maquis](vegetation:brush) [flambe](fire).
    - [feu](fire) de [friche](vegetation:brush)
    - La lande est en [feu](fire).
    - Toute la colline [brûle](fire).
    - La prairie a pris [feu](fire).
    - [feu](fire) de brousse
    - Les fourrés sont en [flammes](fire).
    - [feu](fire) de végétation
    - La savane [brûle](fire).
    - Le pré [flambe](fire).
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) vég 500 m2
    - FEN [broussailles](vegetation:brush) bord voie ferrée
    - [feu](fire) [herbes sèches](vegetation:brush) talus [RD](address)
    - roselière en [feu](fire)
    - [feu](fire) de brousaille progresse vers lotissement
    - [feu](fire) [friches](vegetation:brush) 1 ha vent fort
    - [FEU](fire) D HERBES derrière cimetière
    - [feu](fire) landes, 2 fronts
    - [feu](fire) [garrigue](vegetation:brush) 3000 m2
    - reprise lisière [broussailles](vegetation:brush)
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Je vois de la [fumée](smoke) sur la colline, et des [flammes](fire) dans les buissons.
    - Le voisin brûlait des herbes, il ne maîtrise plus.
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un mégot [embrase](fire) un coteau desséché
    - Les ajoncs ont [brûlé](fire) sur la falaise.
    - Trois hectares de végétation basse partis en [fumée](smoke)
    - Un écobuage échappe à tout contrôle et gagne les estives
    - Le marais asséché s'est [embrasé](fire).
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je brûlais mes feuilles et ça m'a échappé, c'est parti dans les ronces
    - Le bas-côté [crame](fire) sur cinquante mètres, c'est que de l'herbe pour l'instant
    - Y a les genêts et les fougères qui flambent sur la butte
    - Des gamins ont lancé un pétard, le terrain vague a pris, tout est sec
    - [Le train](train) est passé et depuis le remblai [brûle](fire) à trois endroits
    - Les cannes et les roseaux flambent le long du ruisseau
    - Ça [brûle](fire) dans les dunes, les oyats, tout ça
    - Mon girobroyeur a tapé un caillou, la jachère est en [feu](fire)
    - La fagne [brûle](fire), ça court dans la bruyère
    - Y a le [champ](vegetation:brush) en [friche](vegetation:brush) derrière le Lidl qui s'est allumé, ça court vite
    - Les ronciers au bord de la voie verte sont en train de griller, y a des [flammes](fire) d'un mètre
    - Ça a pris sous la ligne électrique, dans les cistes, avec la tramontane
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - la et de [thuya](vegetation:small) est en [feu](fire)
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La [haie](vegetation:small) a pris [feu](fire).
    - Ses [thuyas](vegetation:small) flambent.
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], facts: ["vegetation:small"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un arbre [brûle](fire).
    - [feu](fire) de buisson
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) [haie](vegetation:small) cyprès, désherbeur thermique
    - [souche](vegetation:small) qui se consume
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], facts: ["vegetation:small"], place: unsaid, attack: "no", style: notes}
  examples: |
    - palmier en [feu](fire)
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - C'est pas la maison qui [brûle](fire), c'est la [haie](vegetation:small).
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Mon voisin a voulu cramer les mauvaises herbes, il a allumé ma [haie](vegetation:small)
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], facts: ["vegetation:small"], place: street, attack: "no", style: speech}
  examples: |
    - Y a un massif de lauriers qui [flambe](fire) sur le rond-point
- intent: C04.05.00
  metadata: {departure: "A240", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - Le talus de l'[autoroute](place:motorway) [brûle](fire).
- intent: C04.05.00
  metadata: {departure: "A240", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - [feu](fire) vég accotement [A54](place:motorway)
- intent: C04.05.00
  metadata: {departure: "A240", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - Je roule sur l'[A8](place:motorway), y a les herbes qui [brûlent](fire) le long de la [bande d'arrêt d'urgence](place:motorway)
- intent: C04.06.00
  metadata: {departure: "3530", vital: false, signs: [], facts: ["seat:dump"], place: unsaid, attack: "no", style: notes}
  examples: |
    - [feu](fire) casier centre enfouissement
    - [feu](fire) dépôt sauvage ordures
- intent: C04.06.00
  metadata: {departure: "3530", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Des tonnes de déchets se consument à [la déchetterie](seat:dump)
- intent: C04.06.00
  metadata: {departure: "3530", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [La décharge](seat:dump) [brûle](fire).
- intent: C04.06.00
  metadata: {departure: "3530", vital: false, signs: [], facts: ["seat:dump"], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) de dépotoir
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a une poubelle qui [brule](fire) [sur le trottoir](place:street)
    - un conte neur en [feu](fire) au milieu du parking
    - la beine à ordures est en [flammes](fire)
    - [feu](fire) de pou belle devant le square
    - des ordure qui [brûle](fire) [sur la place](place:street)
    - le bac a ordure [flambe](fire) [sur le trottoir](place:street)
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) de poubelle
    - Une benne à ordures [brûle](fire).
    - Ils ont [incendié](fire) un conteneur.
    - La corbeille du square [fume](smoke).
    - Le bac jaune [crame](fire).
    - [feu](fire) de détritus
    - container en [flammes](fire)
    - Les ordures [brûlent](fire).
    - [feu](fire) de conteneur
    - Notre poubelle a pris [feu](fire) dehors.
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) PB [VP](place:street) [isolée](spreading:no)
    - conteneur OM en [feu](fire), [rien autour](spreading:no)
    - [feu](fire) [PAV](building:house) papier
    - 2 bacs roulants [brulent](fire) milieu parking
    - [feu](fire) benne gravats/encombrants
    - [feu](fire) corbeille parc
    - [FEU](fire) CONTAINER TRI
    - [feu](fire) sacs OM trottoir
    - [feu](fire) colonne enterrée déchets
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - C'est [pas une voiture](car:no) qui [brûle](fire), c'est la poubelle.
    - La [maison](building:house) n'a rien, c'est un conteneur qui [flambe](fire) plus loin.
    - La poubelle [brûle](fire) loin du mur.
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Encore un conteneur [incendié](fire) dans le quartier
    - Une corbeille publique a été la proie des [flammes](fire).
    - Des bacs à déchets ont été brûlés dans la nuit.
    - Un point de tri part en [fumée](smoke)
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - C'est pas bien grave, y a une poubelle qui [brûle](fire) à l'[arrêt de bus](place:street)
    - Ils ont encore foutu le [feu](fire) aux containers, au milieu de la place
    - La bulle à papier [fume](smoke), je vois des [flammes](fire) par la fente
    - Y a un molok qui [brûle](fire), il y a [rien autour](spreading:no)
    - Poubelle, dehors, il y a le [feu](fire) dedans, ça sent mauvais
    - Quelqu'un a vidé son barbecue dans la poubelle de la plage, ça [flambe](fire)
    - Le bac de tri est en train de fondre, il [brûle](fire), il est tout seul [sur le trottoir](place:street)
    - Y a des sacs d'ordures qui crament au coin de la rue
    - Le truc pour les vieux habits, la borne, y a le [feu](fire) dedans
    - Bah c'est comme hier, les jeunes ont rallumé les poubelles sur la dalle
    - Un mégot dans la corbeille [devant la gare](place:street) et voilà, elle [brûle](fire)
    - Les sacs-poubelle de la collecte sont en [feu](fire) sur l'accotement
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: asr}
  examples: |
    - les poubelles [brûlent](fire) collé à la porte de l'[immeuble](building:block)
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - poubelles en [feu](fire) [contre la façade](spreading)
    - Le conteneur [enflammé](fire) [menace des voitures](spreading,car).
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) poubelles risque propag [VL](car)
    - containers en [feu](fire) ss fenêtres [RDC](floor)
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La poubelle [brûle](fire) [contre le mur](spreading).
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: report}
  examples: |
    - Un [feu](fire) de poubelles lèche la devanture d'une banque
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Les bacs à ordures flambent juste [contre le mur](spreading), ça lèche les volets
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: speech}
  examples: |
    - La benne [brûle](fire) et y a une [camionnette](car) collée à côté
    - Trois conteneurs en [flammes](fire) sous le porche, ça noircit déjà le balcon
- intent: C04.07.01
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) de palettes
    - Un tas de cartons [brûle](fire) dehors.
    - Des planches flambent sur le terrain vague.
- intent: C04.07.01
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) tas de bois + cagettes air libre
    - canapé en [feu](fire) s/ trottoir
    - [feu](fire) tourets bois chantier ext
- intent: C04.07.01
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un stock de grumes [brûle](fire) en plein air
- intent: C04.07.01
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Ils ont entassé des palettes et des branches sur le rond-point, ça fait un brasier
    - Un vieux sommier et des meubles [brûlent](fire) sur le terrain derrière le stade
- intent: C04.07.02
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une flaque d'essence s'est [enflammée](fire).
    - [feu](fire) de goudron
- intent: C04.07.02
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) fût huile vidange ext.
    - fondoir bitume [enflammé](fire) [VP](place:street)
- intent: C04.07.02
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], place: unsaid, attack: "no", style: report}
  examples: |
    - Une nappe d'hydrocarbures s'est [enflammée](fire) sur l'aire extérieure.
- intent: C04.07.03
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une torchère accidentelle sur une [citerne de propane](dangerous_goods,gas) en plein air
- intent: C04.07.03
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - bouteille de [butane](gas) en [feu](fire) dehors
- intent: C04.07.03
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - bouteille [propane](gas) couvreur [enflammée](fire), ext
- intent: C04.07.04
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [magnésium](seat:special)
    - Des copeaux d'aluminium [brûlent](fire).
- intent: C04.07.04
  metadata: {departure: "3740", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Du [sodium](seat:special) s'[enflamme](fire) sur une aire extérieure
- intent: C04.07.04
  metadata: {departure: "3740", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - [feu](fire) tournures titane benne ext, pas d'eau
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - L'[abribus](place:street,seat:street_furniture) est en [feu](fire).
    - [feu](fire) d'[enseigne](seat:street_furniture)
    - Un [horodateur](seat:street_furniture) [brûle](fire).
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], facts: ["seat:street_furniture"], place: street, attack: "no", style: notes}
  examples: |
    - [feu](fire) jeux enfants parc
    - radar [incendié](fire)
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], facts: ["seat:street_furniture"], place: street, attack: "no", style: report}
  examples: |
    - Une boîte à livres incendiée [sur la place](place:street)
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], facts: ["seat:street_furniture"], place: street, attack: "no", style: speech}
  examples: |
    - Le panneau publicitaire a pris [feu](fire), ça goutte [sur le trottoir](place:street)
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], facts: ["doubt:controlled_burn"], place: street, attack: "no", style: asr}
  examples: |
    - c'est sans doute un éco buage mais personne surveille
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [écobuage](doubt:controlled_burn) à vérifier
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], facts: ["doubt:controlled_burn"], place: street, attack: "no", style: bare}
  examples: |
    - brûlage laissé sans surveillance
    - levée de doute sur un brûlis
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - LDD [écobuage](doubt:controlled_burn) non déclaré
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], facts: ["doubt:controlled_burn"], place: street, attack: "no", style: notes}
  examples: |
    - [fumée](smoke) blanche, prob. brûlage déchets verts, à vérifier
    - [feu](fire) pastoral, surveillé ? levée de doute
    - [fumée](smoke) ds vergers, [feux](fire) antigel ? LDD
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], facts: ["doubt:controlled_burn"], place: street, attack: "no", style: pairs}
  examples: |
    - Le voisin [brûle](fire) des herbes, je sais pas s'il maîtrise.
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], facts: ["doubt:controlled_burn"], place: street, attack: "no", style: report}
  examples: |
    - Un brûlage de sarments inquiète les automobilistes
- intent: C04.08.00
  metadata: {departure: "4330", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Je pense que c'est quelqu'un qui [brûle ses branches](doubt:controlled_burn,fire) mais ça [fume](smoke) beaucoup, faudrait jeter un œil
    - Ils ont fait un [écobuage](doubt:controlled_burn) ce matin là-haut et je vois plus personne à côté
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - la larme incendie sonne on voit [pas de fumée](smoke:no)
    - le détecteur de fumer arrête pas de sonner à côté
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - L'alarme incendie sonne.
    - Le détecteur de fumée hurle.
    - déclenchement d'alarme incendie
    - La sirène incendie s'est déclenchée.
    - Leur avertisseur de [fumée](smoke) n'arrête pas.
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
    - l'alarme un sandy du [magasin](building:public) c'est déclenché
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - SSI déclenché médiathèque, rien de visible
    - télésurveilleur : DI zone 3 [magasin](building:public) fermé
    - alarme inc. [école](building:public), [pas de fumée](smoke:no)
    - report alarme feu crèche, fermée
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - L'alarme incendie vide le théâtre en pleine représentation
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - La centrale incendie du [musée](building:public) s'est mise en route, on a évacué, [on a rien](injured:no) trouvé
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - DAAF sonne chez voisin absent
    - détecteur [fumée](smoke) en continu [appt](building:flat) vide, ni odeur [ni fumée](smoke:no)
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Le détecteur du voisin sonne, il n'y a [pas de flammes](fire:no).
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Ça bipe depuis une heure [chez les voisins](fire_elsewhere), le truc à [fumée](smoke), ils sont en vacances, je vois rien
    - Mon appli me dit [fumée](smoke) détectée [à la maison](place:home) et moi je suis au travail
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - alarme inc. [entrepôt](building:industrial), gardien en levée de doute
    - DM percuté [bureaux](building:public), évac, RAS visuel
- intent: C04.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - DAAF intempestif pile HS, RAS, annule
- intent: C04.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - L'alarme a sonné à cause du grille-pain, [pas de feu](fire:no), ne venez pas.
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: asr}
  examples: |
    - y a eu une [explosions](explosion) énorme je sais pas où
    - sa [a explosé](explosion) tout a tremblé
    - une des flagration et les vitres ont cassé
    - j'ai entendu un énorme boum et y a plein de [fumée](smoke) les fenêtres ont sauté
    - quelque chose [a exploser](explosion) dans le quartier
    - une ex plosion deux [explosions](explosion) même
    - ça a fait boum tout a sauter
    - une grosse [déflagrations](explosion) vers la zone
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - Il y a eu une [explosion](explosion).
    - Ça [a explosé](explosion) !
    - J'ai entendu une énorme [déflagration](explosion).
    - Tout a sauté.
    - [explosion](explosion)
    - Un souffle énorme a brisé les vitres.
    - Quelque chose [vient d'exploser](explosion).
    - Une [explosion](explosion) a retenti.
    - Ça vient de péter très fort.
    - violente [déflagration](explosion)
    - Il a été [blessé](injured) dans une [explosion](explosion).
    - L'onde de choc nous a renversés.
    - double [explosion](explosion)
    - L'[explosion](explosion) a fait trembler la ville.
    - On a entendu sauter quelque chose.
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - explo origine inconnue, appels multiples
    - forte [déflagration](explosion) + [fumée](smoke), secteur port
    - BLAST, vitres soufflées tt le quartier
    - [EXPLOSION](explosion) centre ville, nature ?
    - gros boum + onde de choc, 15 appels
    - notion d'[explosion](explosion), pas de localisation
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: report}
  examples: |
    - Une puissante [déflagration](explosion) réveille la ville
    - L'origine de l'[explosion](explosion) reste inconnue.
    - Une [explosion](explosion) ressentie à dix kilomètres à la ronde
    - Le blast a brisé des dizaines de vitrines.
    - Deux détonations suivies d'un souffle ont secoué le faubourg.
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: speech}
  examples: |
    - Y a eu un boum énorme, les murs ont tremblé, je vois un champignon de [fumée](smoke)
    - Ça a pété, ça a pété super fort, toutes les vitres de la rue sont par terre
    - Je sais pas ce qui a sauté mais j'ai été projeté, j'entends plus rien
    - Grand boum monsieur, tout cassé, beaucoup poussière
    - On a vu une boule de [feu](fire) et après le souffle est arrivé
    - Vous avez entendu ? une détonation monstrueuse, la porte s'est ouverte toute seule, y a de la [fumée](smoke) vers le centre
    - Y a un truc qui a fait boum très très fort et la fenêtre elle est cassée
    - On a cru à un tremblement de terre mais c'est une [explosion](explosion), y a des débris qui retombent
    - Ça a sauté deux fois de suite du côté des quais
    - Un éclair, un souffle, et je me suis [retrouvée par terre](on_ground) dans le verre
    - Y a eu comme un coup de canon, et maintenant y a une [fumée orange](cloud,smoke) et des alarmes de [voiture](car) partout
    - Tout a volé, les portes, les vitres, un souffle, je comprends pas ce qui s'est passé
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - explo [wagon citerne](dangerous_goods) [propane](ordinary_cause,gas)
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], place: motorway, attack: "yes", style: report}
  examples: |
    - Une [citerne de gaz](dangerous_goods,ordinary_cause,gas) explose sur l'[autoroute](place:motorway)
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], place: street, attack: "yes", style: bare}
  examples: |
    - Le [camion-citerne](truck,dangerous_goods) [a explosé](explosion).
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], facts: ["dangerous_goods"], place: street, attack: "yes", style: notes}
  examples: |
    - BLEVE citerne routière
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], facts: ["dangerous_goods"], place: street, attack: "yes", style: report}
  examples: |
    - Un [camion](truck) de bouteilles de [propane](ordinary_cause,gas) explose
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - L'avion [a explosé](explosion) au sol.
    - Un wagon a sauté.
    - Le [bus](bus) vide [a explosé](explosion).
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - explo cale moteur vedette, avitaillement
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: asr}
  examples: |
    - une [camionnette](car) [vient d'exploser](explosion) [dans la rue](place:street)
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: bare}
  examples: |
    - Une [voiture](car) [a explosé](explosion).
    - Sa [camionnette](car) vient de sauter.
    - [explosion](explosion) d'un bateau au port
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - explo réservoir GPL [VL](car) stationnée
    - food truck explosé, bouteille [gaz](ordinary_cause,gas)
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: pairs}
  examples: |
    - La [voiture](car) brûlait, elle a explosé.
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Une [fourgonnette](car) chargée d'acétylène vole en éclats
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - Le camping-car d'à côté [a explosé](explosion), il reste que le châssis
    - La [voiture](car) brûlait et d'un coup elle a sauté, y a des bouts partout
    - Il a démarré son bateau après le plein et ça [a explosé](explosion)
    - Le [camion](truck) à pizzas a sauté [sur la place](place:street), y a la tôle dans les arbres
    - La [bagnole](car) au GPL a fait boum [sur le parking](place:street), le toit est ouvert comme une boîte
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: asr}
  examples: |
    - la [maison](building:house) a sauter c'est le [gaz](ordinary_cause,gas)
    - le [pavillon](building:house) a été souffler y a plus de toit
    - la bonne bonne [a explosé](explosion) [dans la maison](place:home,building:house)
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], facts: ["building:house"], place: home, attack: "yes", style: asr}
  examples: |
    - la [chaudière](ordinary_cause) [a explosé](explosion) [chez moi](place:home) y a plus de mur
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: bare}
  examples: |
    - Leur [maison](building:house) [a explosé](explosion).
    - Le [pavillon](building:house) a été soufflé.
    - Le [gaz](ordinary_cause,gas) a fait sauter leur [villa](building:house).
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], facts: ["building:house"], place: home, attack: "yes", style: bare}
  examples: |
    - [explosion](explosion) de [gaz](ordinary_cause,gas) chez un particulier
    - Notre [chaudière](ordinary_cause) [a explosé](explosion).
    - Ma cuisine [a explosé](explosion).
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: notes}
  examples: |
    - explo [gaz](ordinary_cause,gas) [pav](building:house), toiture soufflée
    - [explosion](explosion) suivie de [feu](fire) [maison](building:house)
    - bouteille [gaz](ordinary_cause,gas) explosée cuisine [villa](building:house), mur tombé
    - explo cumulus, pignon [maison](building:house) effondré
    - [maison](building:house) soufflée, occupants ?
    - explo poêle bouilleur, séjour [pav](building:house) dévasté
    - déflag. garage [maison](building:house), vapeurs essence
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], facts: ["building:house"], place: home, attack: "yes", style: pairs}
  examples: |
    - Ma [chaudière](ordinary_cause) a explosé, le mur est tombé.
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: pairs}
  examples: |
    - C'est [pas un attentat](attack_reported:no), c'est le [gaz](ordinary_cause,gas) qui a fait sauter la [maison](building:house).
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], facts: ["building:house"], place: home, attack: "yes", style: report}
  examples: |
    - Une habitation pulvérisée par le [gaz](ordinary_cause,gas)
    - Il ne reste rien [de la maison](place:home) après la [déflagration](explosion)
    - Une fermette s'effondre dans une [explosion](explosion)
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: report}
  examples: |
    - Le souffle a rasé le [pavillon](building:house).
    - Un [chauffe-eau](ordinary_cause) explose et éventre un [chalet](building:house)
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: speech}
  examples: |
    - La [maison](building:house) du voisin, y a plus de maison, ça a sauté, y a des tuiles jusque [chez moi](place:home)
    - Il a allumé la [gazinière](gas) et tout a pété, le mur du [pavillon](building:house) est parti
    - Le boiler [a explosé](explosion) dans la cave de la [villa](building:house), le plancher s'est soulevé
    - Le toit de la [villa](building:house) s'est soulevé d'un coup avec un grand bang, les murs sont ouverts
    - Bouteille [gaz](ordinary_cause,gas) boum, [maison](building:house) cassée, venez
    - Mon père a voulu rallumer la veilleuse, ça a fait vlouf et ça a tout soufflé [dans la maison](place:home,building:house)
    - La [maison](building:house) du coin elle a éclaté, y a les briques sur la route
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], facts: ["building:house"], place: home, attack: "yes", style: speech}
  examples: |
    - Ma véranda a été soufflée, c'est le chauffage au [propane](ordinary_cause,gas) qui [a explosé](explosion)
- intent: C05.00.02
  metadata: {departure: "4210", vital: true, signs: [buried], facts: ["building:house"], place: home, attack: "yes", style: speech}
  examples: |
    - Ça [a explosé](explosion) [chez mes parents](place:home), ma mère est [sous les gravats](buried), je l'entends
- intent: C05.00.02
  metadata: {departure: "4210", vital: true, signs: [severe_burn], place: home, attack: "yes", style: notes}
  examples: |
    - explo [chaudière](ordinary_cause) [maison](building:house), [H 55a](age) [brûlé](fire) étendu
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: asr}
  examples: |
    - ça a péter dans l'[immeuble](building:block) la façade est tombée
    - [explosion](explosion) de gaze [au troisième](floor) étage
    - l'[appart](building:flat) du dessus [a exploser](explosion)
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: bare}
  examples: |
    - [explosion](explosion) dans un [immeuble](building:block)
    - L'[appartement](building:flat) d'en face a sauté.
    - Une [déflagration](explosion) a éventré la résidence.
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: notes}
  examples: |
    - explo [imm](building:block) R+3, façade éventrée
    - [déflagration](explosion) [appt](building:flat) 2e, cloisons tombées
    - explo [gaz](ordinary_cause,gas) collectif, 3 logts détruits
    - [Explosion](explosion) dans un [immeuble](building:block) d'habitation suivie d'un [incendie](fire).
    - EXPLO [IMMEUBLE](building:block) R+5 NOVI possible
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: pairs}
  examples: |
    - L'[appartement](building:flat) [a explosé](explosion), et il [brûle](fire).
    - Ça sentait le [gaz](ordinary_cause,gas) dans l'[immeuble](building:block) et ça a sauté.
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: report}
  examples: |
    - Un [immeuble](building:block) soufflé dans la vieille ville
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: speech}
  examples: |
    - Y a un [appart](building:flat) qui a sauté [au quatrième](floor), les fenêtres sont dans la rue
    - Une bonbonne a pété dans l'[immeuble](building:block), ma porte a été arrachée, ça [brûle](fire) maintenant
    - Y a un trou dans l'[immeuble](building:block), on voit les chambres, ça vient de péter
    - J'ai appuyé sur la minuterie et toute la [cage d'escalier](building:block) a sauté
    - La chaufferie de la résidence a explosé, les portes des caves ont volé
    - Le [studio](building:flat) d'à côté a pété, j'ai la cloison [dans mon lit](place:home)
- intent: C05.00.02
  metadata: {departure: "4220", vital: true, signs: [buried], place: home, attack: "yes", style: notes}
  examples: |
    - [explosion](explosion) + effondrement [immeuble](building:block), [vict](injured). ss décombres
- intent: C05.00.02
  metadata: {departure: "4220", vital: true, signs: [buried], place: home, attack: "yes", style: report}
  examples: |
    - Des habitants [ensevelis](buried) après l'[explosion](explosion) de leur [immeuble](building:block)
- intent: C05.00.02
  metadata: {departure: "4220", vital: true, signs: [unconscious], place: home, attack: "yes", style: speech}
  examples: |
    - L'[appartement](building:flat) du dessous a explosé, le monsieur est sur le palier, il réagit plus
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: asr}
  examples: |
    - le [restaurant](building:public) a sauter y a du verre partout
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: bare}
  examples: |
    - Le [restaurant](building:public) [a explosé](explosion).
    - [explosion](explosion) [au supermarché](place:public_building,building:public,public_site)
    - Une [déflagration](explosion) a secoué le [lycée](building:public,public_site).
    - La [gare](building:public,public_site) a été soufflée par le [gaz](ordinary_cause,gas).
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "yes", style: notes}
  examples: |
    - explo cuisine cantine, [gaz](ordinary_cause,gas), [3 blessés](victims,injured)
    - [explosion](explosion) local [chlore](dangerous_goods) piscine municipale
    - explo fournil, devanture soufflée
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: notes}
  examples: |
    - explo chaufferie [gymnase](building:public)
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "yes", style: report}
  examples: |
    - Une bouteille de [gaz](ordinary_cause,gas) explose dans une pizzeria
    - Une fuite de [gaz](ordinary_cause,gas) fait sauter un salon de thé
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: speech}
  examples: |
    - La [boulangerie](building:public) [vient d'exploser](explosion), ça sentait le [gaz](ordinary_cause,gas) depuis ce matin
    - La [chaudière](ordinary_cause) de l'[hôtel](building:hotel) a sauté, le hall est dévasté
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "yes", style: speech}
  examples: |
    - Ça [a explosé](explosion) en salle de chimie pendant un TP, les vitres sont parties
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: asr}
  examples: |
    - y a eu une [explosion](explosion) [a l'usine](place:work,building:industrial) le toit est parti
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], facts: ["building:industrial"], place: work, attack: "yes", style: asr}
  examples: |
    - le four [a explosé](explosion) [a l'atelier](place:work) y a des dégâts partout
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: bare}
  examples: |
    - L'[usine](building:industrial) a sauté.
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], facts: ["building:industrial"], place: work, attack: "yes", style: bare}
  examples: |
    - [explosion](explosion) [dans un atelier](place:work)
    - Le laboratoire [a explosé](explosion).
    - coup de poussière à la menuiserie
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], facts: ["building:industrial"], place: work, attack: "yes", style: notes}
  examples: |
    - explo four fonderie, atelier détruit
    - explo ATEX atelier broyage
    - [explosion](explosion) [chaudière](ordinary_cause) vapeur blanchisserie indus
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: notes}
  examples: |
    - [explosion](explosion) réacteur [usine](building:industrial) chimique PPI
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: pairs}
  examples: |
    - L'[usine](building:industrial) [brûle](fire), ça a sauté.
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], facts: ["building:industrial"], place: work, attack: "yes", style: report}
  examples: |
    - [Explosion](explosion) à la distillerie : deux ouvriers [blessés](injured)
    - Un haut fourneau secoué par une [explosion](explosion)
    - Une cartoucherie dévastée par une [déflagration](explosion)
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: report}
  examples: |
    - Un [compresseur](ordinary_cause) [a explosé](explosion) dans l'[usine](building:industrial).
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], facts: ["building:industrial"], place: work, attack: "yes", style: speech}
  examples: |
    - L'autoclave a pété à la conserverie, le bardage est arraché
    - Chef d'équipe à l'aciérie, la poche [a explosé](explosion), on compte nos gars
- intent: C05.00.02
  metadata: {departure: "4240", vital: true, signs: [severe_burn], facts: ["building:industrial"], place: work, attack: "yes", style: speech}
  examples: |
    - La cabine de peinture [a explosé](explosion) [à l'atelier](place:work), [mon collègue](place:work) [est brûlé](burn,fire) de partout
- intent: C05.00.02
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - Le bâtiment [a explosé](explosion).
    - Le local a volé en éclats, soufflé.
    - [explosion](explosion) de [gaz](ordinary_cause,gas) dans un bâtiment
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: unsaid, attack: "yes", style: asr}
  examples: |
    - le si l'eau à grain [a explosé](explosion)
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - Le [silo](building:silo,ordinary_cause) [a explosé](explosion).
    - [explosion](explosion) d'un dépôt d'engrais
    - Une cuve de stockage a sauté.
    - La poudrière a sauté.
    - [explosion](explosion) d'un réservoir de fioul
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: unsaid, attack: "yes", style: report}
  examples: |
    - Un méthaniseur et sa cuve explosent
    - Un dépôt de munitions a sauté accidentellement.
    - Un [entrepôt](building:industrial) de nitrate d'ammonium explose
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: asr}
  examples: |
    - la cuve [a exploser](explosion) au dépôt
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: notes}
  examples: |
    - explo poussières [silo](building:silo,ordinary_cause) sucre
    - stock artifices explosé, dépôt
    - explo bac stockage solvant
    - cellule [silo](building:silo,ordinary_cause) éventrée par [déflagration](explosion)
    - explo gazomètre station épuration
    - [explosion](explosion) conteneur batteries stockées
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: speech}
  examples: |
    - Le haut du [silo](building:silo,ordinary_cause) de la coopé est parti en l'air, un bruit de tonnerre
    - Il meulait sur la cuve, elle a explosé, le couvercle a atterri sur le parking
    - Le hangar où ils stockent les bouteilles de [gaz](ordinary_cause,gas) saute, ça pète les unes après les autres
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: asr}
  examples: |
    - une grenade a péter dans le terrain vague
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - Un vieil obus [a explosé](explosion).
    - Une grenade a éclaté.
    - Il a sauté sur une mine.
    - Une [bombe a explosé](deliberate,explosion).
    - La dynamite a sauté trop tôt.
    - [explosion](explosion) d'un engin artisanal
    - Le détonateur lui a éclaté dessus.
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - tir de mine carrière, [explosion](explosion) prématurée
    - explo TATP artisanal ds [cabanon](building:outbuilding), manipulation
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: report}
  examples: |
    - Une résidence secondaire vide plastiquée dans la nuit
    - Un engin artisanal a détoné devant un local désert.
    - Un collectionneur [blessé](injured) par l'[explosion](explosion) d'une munition
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: asr}
  examples: |
    - un eau bu [a explosé](explosion) dans le champ
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - DAB attaqué à l'explosif, a sauté, [0 vict](victims,injured:no)
    - munition 14-18 [a explosé](explosion) ds champ
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: pairs}
  examples: |
    - Le paquet suspect [a explosé](explosion) [sur le trottoir](place:street) désert.
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Une bombe de la Seconde Guerre explose sur un chantier
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - Ils ont [fait sauter le distributeur](explosion), y a plus de façade, la rue était vide
    - On a fait un [feu](fire) de camp et un vieil obus a éclaté dessous
    - Des ados ont fabriqué un engin avec de l'[acide](dangerous_goods) et ça [a explosé](explosion) [dans le square](place:street)
- intent: C05.00.04
  metadata: {departure: "4260", vital: true, signs: [other_distress], place: unsaid, attack: "yes", style: notes}
  examples: |
    - mortier artifice explosé ds main, [doigts arrachés](severed_limb)
- intent: C05.00.04
  metadata: {departure: "4260", vital: true, signs: [severe_bleeding], place: home, attack: "yes", style: speech}
  examples: |
    - Il bricolait une grenade de la guerre dans son garage, elle a pété, il [saigne énormément](severe_bleeding,bleeding)
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: home, attack: "either", style: notes}
  examples: |
    - cocotte minute [a explosé](explosion), [dom](place:home), petits dégâts
    - aérosol éclaté près radiateur, [pas de feu](fire:no)
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: home, attack: "either", style: speech}
  examples: |
    - Le siphon à chantilly [a explosé](explosion) [dans la cuisine](place:home), ça a cassé un carreau
    - Ma batterie de cigarette électronique a pété sur la table, ça a fait un gros bang
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: bare}
  examples: |
    - Le [transformateur](ordinary_cause) [a explosé](explosion).
    - Une [explosion](explosion) a soulevé la plaque d'égout.
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - explo chambre élec ss trottoir
    - [explosion](explosion) poste élec, arc, portes projetées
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
    - appel menaçant d'une [explosion](explosion)
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: asr}
  examples: |
    - on a une alerte a la bombe [au lycée](place:public_building)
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
    - Il dit qu'une bombe va sauter [dans le stade](place:public_building).
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: report}
  examples: |
    - L'aéroport évacué après une menace d'attentat
    - Un corbeau affirme avoir piégé le palais de justice
    - Six lycées visés par des menaces d'[explosion](explosion)
    - Un appel anonyme annonce un engin dans le casino
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: speech}
  examples: |
    - Je suis au standard, un monsieur a dit que ça allait péter à midi [dans le magasin](place:public_building) et il a raccroché
    - On a trouvé un mot dans les toilettes du collège, y a écrit qu'il y a des explosifs
    - On a reçu un courriel comme quoi l'hôpital [est piégé](stuck)
    - Une voix trafiquée nous a dit vous avez vingt minutes pour vider le cinéma avant que ça saute
    - Un client crie qu'il a de la dynamite dans sa valise, au guichet
    - Y a un élève qui a posté qu'il avait planqué une bombe [dans le gymnase](place:public_building)
    - J'ai mis une charge [dans la gare](place:public_building), vous êtes prévenus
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
    - C'est [pas des coups de feu](shooting:no), c'est des pétards, ça empêche de dormir.
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: bare}
  examples: |
    - forcené retranché [chez lui](place:home)
    - Il s'est barricadé avec sa carabine.
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: notes}
  examples: |
    - forcené seul [dom](place:home), fusil, GN s/ place
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: report}
  examples: |
    - Un homme seul et armé se retranche dans son pavillon
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: speech}
  examples: |
    - Mon voisin s'[est enfermé](stuck) tout seul avec ses fusils, il gueule qu'il descendra le premier qui entre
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
    - Y a un gars [dans le bus](place:public_building) qui joue avec un couteau de boucher en fixant les gens
    - Un client a un pistolet à la ceinture, il tourne [dans le magasin](place:public_building) en parlant tout seul
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: asr}
  examples: |
    - y a un homme armée d'un couteau [sur la place](place:street) [il crie](conscious)
    - un gars avec un révolver il se promène [dans le parc](place:street)
    - il a une arme a la main devant le lycée
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: notes}
  examples: |
    - indiv porteur arme de poing [VP](place:street), pas de tir
    - H machette déambule, menaçant, [0 blessé](victims,injured:no)
    - IND ARME fusil à l'épaule, centre bourg
    - F couteau en main, menace passants, [pas de vict](injured:no)
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: pairs}
  examples: |
    - Il a sorti un pistolet [dans la rue](place:street) mais il n'a pas tiré.
    - Il a un couteau [sur la place](place:street), il n'a frappé personne.
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: report}
  examples: |
    - Un individu exhibe un revolver [en pleine rue](place:street)
    - [Un passant](place:street) armé d'une arbalète sème l'inquiétude
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: speech}
  examples: |
    - Y a un monsieur qui marche avec une carabine près du marché, [il a rien](injured:no) fait pour l'instant
    - Un mec torse nu fait des moulinets avec un katana, il a touché personne
    - J'ai vu la crosse dépasser, il l'a sorti, il le montre aux gens à l'arrêt de tram
    - Une femme se balade avec une hache [devant l'école](place:street), elle menace les voitures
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
    - un bagage sus pet [dans le train](place:public_building) avec des fils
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
    - Le sac abandonné [dans la gare](place:public_building) n'a pas explosé.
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
    - On a reçu un paquet sans expéditeur [à la mairie](place:public_building), il est taché et on sent des fils
    - Y a un cabas oublié [dans le tram](place:public_building), ça clignote dedans
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: street, attack: "either", style: pairs}
  examples: |
    - Le paquet suspect est intact [sur le trottoir](place:street).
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
    - J'ai entendu des [coups de feu](shooting).
    - [Ça tire dehors](shooting).
    - Quelqu'un a [tiré en l'air](shooting).
    - Des [tirs](shooting) ont retenti.
    - rafales d'arme automatique
    - Ça [canarde](shooting) dans le quartier.
    - On nous a [tiré dessus](shooting), sans nous toucher.
    - Nous entendons des [coups de fusil](shooting).
    - échange de [tirs](shooting)
    - Les balles sifflent.
    - Il a [vidé son chargeur](shooting) sur la façade.
    - détonations d'arme à feu
    - [Un coup de feu](bursts:no,shooting) a éclaté.
    - On tire dans ma rue.
    - Il a tiré trois fois au plafond.
    - [coups de pistolet](shooting) entendus
    - Une [fusillade](shooting) a éclaté, [aucun blessé](injured:no).
    - Quelqu'un fait feu sur les voitures vides.
    - bruits de mitraillette
    - Ils se [tirent dessus](shooting).
    - Elle a entendu tirer.
    - [tirs](shooting) de carabine
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: speech}
  examples: |
    - Je parle bas, ça vient de tirer à côté, deux fois, je sais pas sur quoi
    - Moi entendu pistolet, quatre fois, j'ai peur
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "yes", style: pairs}
  examples: |
    - Il a tiré [dans la gare](place:public_building), [personne n'est touché](injured:no).
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "yes", style: speech}
  examples: |
    - [Chez le voisin](place:home) du dessus, une engueulade puis un [coup de revolver](shooting), j'ai rien vu
    - Un plomb, enfin une balle, vient de casser ma baie vitrée, j'ai entendu le départ, je suis [indemne](injured:no)
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: asr}
  examples: |
    - j'ai entendu des coût de feu [dans la rue](place:street)
    - sa tire dans la cité je vois [pas de blessé](injured:no)
    - des cous de fusil derrière l'immeuble trois fois
    - une rafale d'arme automatique et une voiture qui démarre
    - des tires [dans la rue](place:street) j'ai peur
    - quelqu'un a [tirer en l'air](shooting) [devant le bar](place:street)
    - des détonation de pistolet [sur le parking](place:street)
    - ça canard en bas de chez moi
    - des coups de feux puis un scooter
    - ça [mitraille](shooting) au loin dans le quartier
    - j'entends tiré dehors des vraies balles
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - CDF entendus cité, [pas de vict](injured:no) connue
    - [tirs](shooting) en l'air cortège mariage
    - 5-6 détonations type AAF, scooter en fuite
    - rafale kalach point de deal, [0 blessé](victims,injured:no)
    - impacts + douilles, [tirs](shooting) il y a 2 min, [personne touché](injured:no)
    - [COUPS DE FEU](shooting) PARKING
    - [CIC](from_police) info : [tirs](shooting) s/ façade bar, pas de demande secours
    - notion de [tirs](shooting) quartier gare
    - détonations x3 + étuis au sol
    - [coup de fusil](shooting) s/ VL vide, auteur parti
    - [tirs](shooting) d'intimidation pied d'immeuble, [0 vict](victims,injured:no)
    - salve entendue, arme auto ?
    - [tirs](shooting) AK entendus, 2 appels, pas de cible connue
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: pairs}
  examples: |
    - C'est pas des pétards, c'est des [coups de feu](shooting).
    - Il a sorti un pistolet [dans la rue](place:street) et il a [tiré en l'air](shooting).
    - J'ai cru à un pot d'échappement, mais c'est une arme qui tire.
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Des [tirs](shooting) nourris entendus dans la nuit, [pas de victime](injured:no)
    - Une façade [criblée de balles](shooting)
    - Des riverains ont signalé plusieurs [coups de feu](shooting).
    - Nouvelle salve de [tirs](shooting) dans le quartier, [aucun blessé](injured:no)
    - Des hommes [ont fait feu](shooting) en l'air avant de disparaître.
    - Un bar fermé visé à l'arme de guerre
    - Des douilles ramassées après des [coups de feu](shooting) nocturnes
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - J'ai entendu pan pan pan, puis une moto qui partait, c'était pas des pétards
    - Ça défouraille en bas des tours, je vois personne au sol
    - Heu j'ai été militaire, ce que je viens d'entendre c'est du neuf millimètres, trois coups
    - Y a une balle qui a traversé mon volet, [on a rien](injured:no), on est couchés par terre
    - Ça a fait tac tac tac tac, comme une mitraillette, du côté du parking
    - Deux voitures se poursuivent et ils se [tirent dessus](shooting), je crois pas qu'il y ait de blessé
    - Un gars a sorti un calibre et il [a fait feu](shooting) vers le ciel devant la boîte
    - Ils ont allumé la devanture du snack au fusil à pompe, c'était fermé
    - Ça a claqué sec cinq fois vers le city-stade, et les jeunes ont détalé, c'était une arme
    - Y a un passager qui a sorti un flingue par la fenêtre et qui a [canardé](shooting) un panneau
    - Ça rafale encore au point de deal, on a couché les enfants dans le couloir
    - On a retrouvé notre voiture trouée, on a entendu les coups y a deux minutes, y a des douilles
    - C'est un mariage, ils [tirent en l'air](shooting) avec des vrais fusils
    - Ça pétarade à balles réelles entre deux bandes, pour l'instant je vois [personne de touché](injured:no)
    - J'ai entendu comme à la chasse mais en pleine ville, deux coups de chevrotine
    - On a [ouvert le feu](shooting) sur le commissariat depuis un scooter, [pas de blessé](injured:no) chez nous
    - Ça vient de flinguer derrière le gymnase, sept ou huit coups, je vois rien d'ici
    - Y a un papy qui [tire à la carabine](shooting) depuis sa fenêtre sur la rue, il a touché personne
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
    - C'est [pas le gaz](gas:no) qui fuit [chez moi](place:home), c'est l'eau.
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Le tuyau de la machine à laver a explosé, y a de l'eau partout
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - [dans la rue](gas_source:street,place:street) y a une odeur de gas vers le coffret
    - [sur le trottoir](place:street,gas_source:street) sa sent le [gaz](gas) de ville
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], facts: ["gas_source:street"], place: street, attack: "no", style: bare}
  examples: |
    - La rue sent le [gaz](gas).
    - [petite fuite](major_leak:no) au coffret [gaz](gas)
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - relents de [gaz](gas) [sur le trottoir](place:street,gas_source:street)
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - odeur [gaz](gas) [VP](place:street,gas_source:street), [PGC](major_leak:no)
    - ODEUR DE [GAZ](gas) REGARD [TROTTOIR](gas_source:street)
    - FDG [VP](place:street,gas_source:street) ss travaux, odeur intermittente
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], facts: ["gas_source:street"], place: street, attack: "no", style: notes}
  examples: |
    - coffret GRDF suinte, [faible odeur](major_leak:no)
    - effluves [gaz](gas) abords poste détente
    - riverains : odeur [gaz](gas) lotissement, ext.
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - L'odeur de [gaz](gas) est [dans la rue](gas_source:street,place:street), pas chez moi.
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une [légère fuite](major_leak:no) de [gaz](gas) détectée sous un [trottoir](gas_source:street)
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], facts: ["gas_source:street"], place: street, attack: "no", style: speech}
  examples: |
    - Je promène mon chien et à chaque fois devant le boîtier jaune ça sent le [gaz](gas)
    - Y a une odeur de [gaz](gas) de ville qui remonte de la bouche d'égout, légère
    - On est plusieurs voisins dehors, on sent tous le [gaz](gas) dans l'impasse, on entend rien
    - Je suis facteur, devant le quinze ça renifle le [gaz](gas)
    - À l'[arrêt de bus](place:street) ça sent le [gaz](gas) par moments, y a une plaque marquée [gaz](gas) par terre
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ça sent le [gaz](gas).
    - Il y a une fuite de [gaz](gas).
    - odeur de [gaz](gas)
    - Le [gaz](gas) fuit.
    - Ça pue le [butane](gas) ici.
    - Je crois sentir du [gaz](gas).
    - Tu sens cette odeur de [gaz](gas) ?
    - Du [gaz](gas) s'échappe.
    - émanation de [gaz](gas)
    - fuite de [propane](gas)
    - Le robinet de [gaz](gas) ferme mal.
    - Le détendeur laisse passer du [gaz](gas).
    - La pièce est imprégnée de [gaz](gas).
    - suspicion de fuite de [gaz](gas)
    - Le [gaz](gas) s'est répandu dans la pièce.
    - fuite de méthane
    - Ça empeste le [gaz](gas).
    - Leur compteur à [gaz](gas) fuit.
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - odeur [gaz](gas) cantine, [PGC](major_leak:no)
    - [légère odeur](major_leak:no) mercaptan salle de sport
    - odeur [gaz](gas) laverie, clients sortis
    - od [gaz](gas) [chaufferie](gas_source:building) église
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Une odeur de [gaz](gas) perturbe les cours [au collège](place:public_building)
    - Un hôtel évacué par précaution pour une odeur de [gaz](gas)
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - Au resto on sent le [gaz](gas) derrière le piano de cuisson, on a coupé, ça persiste
    - Les parents nous disent que ça sent le [gaz](gas) dans le couloir de la crèche
    - Y a une odeur de [gaz](gas) dans les vestiaires du stade, près du chauffe-eau
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - sa sent le [gaz](gas) [chez moi](place:home,gas_source:building)
    - y a une fuite de gaze [dans la cuisine](place:home,gas_source:building)
    - ça sang le [gaz](gas) dans l'escalier de l'[immeuble](gas_source:building)
    - la bouteille de but âne fuit [chez ma mère](place:home)
    - euh une odeur de [gaz](gas) près de la chaudière depuis ce matin
    - ça pu le [gaz](gas) dans l'[appartement](gas_source:building)
    - ma [gazinière](gas) fui je sens l'odeur
    - je crois qu'on a une fuite de gars ça sent près du compteur
    - odeur de [gaz](gas) a la [cave](gas_source:building)
    - le tuyaux de [gaz](gas) est percé un tout petit peu [chez moi](place:home,gas_source:building)
    - le [gaz](gas) et resté ouvert ça sent fort
    - y a du [gaz](gas) qui séchappe de la bouteille [dans la cuisine](place:home,gas_source:building)
    - une odeur de pro pane dans le garage
    - ça sens le [gaz](gas) [chez la voisine](place:home)
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Ma [gazinière](gas) fuit.
    - Sa [cuisine](gas_source:building) empeste le [gaz](gas).
    - Nous avons laissé le [gaz](gas) ouvert.
    - La bonbonne fuit sous l'évier.
    - odeur de [gaz](gas) sur le [palier](gas_source:building)
    - Leur chaudière perd du [gaz](gas).
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - odeur [gaz](gas) cage esc, [pas de sifflement](major_leak:no)
    - FDG légère compteur [cuisine](gas_source:building), vanne fermée
    - flexible [gazinière](gas) poreux, odeur, aéré
    - od. [gaz](gas) [cave](gas_source:building) [pav](gas_source:building)
    - btl [butane](gas) fuit au détendeur, [appt](gas_source:building)
    - susp fuite [gaz](gas) chaudière, 0 symptôme
    - ODEUR [GAZ](gas) [APPT](gas_source:building) 3E
    - fuite [gaz](gas) av. compteur, faible, logt [ventilé](breathing)
    - [gaz](gas) ouvert par oubli, PA 88a, asympto, odeur persiste
    - odeur type [gaz](gas) parties communes, GRDF avisé
    - fuite raccord plaque cuisson [dom](place:home)
    - Odeur de [gaz](gas) dans une [maison](gas_source:building), [occupants sortis](trapped:no), aucun malaise.
    - fuite [gaz](gas) chauffe-eau, odeur sdb
    - [gaz](gas) : odeur [palier](gas_source:building) 2e, origine ?
    - robinet ROAI fuyard [cuisine](gas_source:building)
    - bouteille camping-[gaz](gas) fuit ds [cave](gas_source:building)
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Ça sent le [gaz](gas) dans l'[immeuble](gas_source:building), j'ai peur que ça saute.
    - Rien ne brûle [chez moi](place:home,gas_source:building), c'est le [gaz](gas) que je sens.
    - Il n'y a [pas eu d'explosion](explosion:no), la bouteille fuit [dans la cuisine](place:home,gas_source:building).
    - Ma chaudière sent le [gaz](gas), elle n'a pas explosé.
    - Le [gaz](gas) fuit un peu [à la maison](place:home,gas_source:building), ça ne [siffle pas](major_leak:no).
    - C'est pas l'eau qui fuit [chez moi](place:home,gas_source:building), c'est le [gaz](gas).
    - J'ai fermé le [gaz](gas) et ça sent toujours [dans la cuisine](place:home,gas_source:building).
    - [Pas de fumée](smoke:no), [pas de flammes](fire:no), seulement du [gaz](gas) dans l'escalier.
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Des locataires ont signalé des émanations de [gaz](gas).
    - Un joint défectueux laissait échapper du [gaz](gas) dans le logement.
    - Ça sentait le [gaz](gas) dans la résidence
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - Bonjour, voilà, en rentrant j'ai trouvé que ça sentait drôle, comme le [gaz](gas), près du compteur
    - Ça cocotte le [gaz](gas) dans l'allée de l'[immeuble](gas_source:building), surtout [au premier](floor)
    - J'ai changé la bouteille et depuis ça fait un petit pschit et ça sent
    - Ma mère a laissé le bouton de la cuisinière tourné [sans flamme](fire:no), j'ai ouvert, ça sent encore, elle va bien
    - Madame, [chez moi](place:home,gas_source:building) odeur [gaz](gas), [cuisine](gas_source:building), je sais pas fermer
    - Ça sent l'œuf pourri vers la chaudière à [gaz](gas), j'ose pas allumer
    - Ça schlingue le [gaz](gas) dans le kot, on a ouvert les châssis
    - Maman elle dit que ça pue le [gaz](gas) et qu'il faut vous appeler
    - Je suis l'aide à [domicile](place:home), chez ma dame ça sent fort le [gaz](gas), [elle a rien](injured:no), je l'ai sortie
    - J'ai mis de l'eau savonneuse sur le raccord du [gaz](gas) et ça fait des bulles
    - Le compteur de [gaz](gas) tourne alors que tout est éteint, et ça sent un peu
    - Le tuyau derrière la cuisinière est fendu, y a du [gaz](gas) qui s'échappe doucement
    - Sur le [palier](gas_source:building) ça fouette le [gaz](gas), ça vient de [chez le voisin](place:home) je pense
    - Heu je voudrais pas déranger pour rien, une [petite odeur](major_leak:no) de [propane](gas) dans la buanderie
    - Mon détecteur de [gaz](gas) naturel sonne [dans la cuisine](place:home,gas_source:building) et c'est vrai que ça sent
    - Le plombier est parti et depuis on a des relents de [gaz](gas) [dans la salle de bain](place:home)
    - La bonbonne du chauffage d'appoint givre et elle chuinte
    - Dès qu'on ouvre le placard du compteur ça prend au nez, c'est du [gaz](gas)
    - Le chat a dû tourner le bouton, y a du [gaz](gas) plein la [cuisine](gas_source:building), j'ai fermé, on est sur le balcon
    - On revient de vacances et ça empeste le [gaz](gas) dans toute la [maison](gas_source:building)
    - Mon voisin dit que je rêve mais je sens le [gaz](gas) dans les communs depuis hier
    - La lyre de la bouteille est craquelée, ça fuit, je l'entends à peine
    - Ça sent comme quand le briquet fuit, du [gaz](gas) quoi, dans le cellier
- intent: C09.03.00
  metadata: {departure: "4150", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - fuite de [gaz](gas) [à l'usine](place:work,gas_source:industrial)
- intent: C09.03.00
  metadata: {departure: "4150", vital: false, signs: [], facts: ["gas_source:industrial"], place: work, attack: "no", style: notes}
  examples: |
    - fuite [gaz](gas) nat. brûleur atelier indus
- intent: C09.03.00
  metadata: {departure: "4150", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - [À l'usine](place:work,gas_source:industrial) on a une [petite fuite](major_leak:no) de méthane sur une vanne, on a isolé la zone
- intent: C09.03.00
  metadata: {departure: "4170", vital: false, signs: [], facts: ["gas_source:other"], place: home, attack: "no", style: notes}
  examples: |
    - citerne [propane](gas) jardin, soupape fuit un peu
- intent: C09.03.00
  metadata: {departure: "4170", vital: false, signs: [], facts: ["gas_source:other"], place: street, attack: "no", style: report}
  examples: |
    - Le réservoir de GPL d'une voiture laissait fuir du [gaz](gas).
- intent: C09.03.00
  metadata: {departure: "4170", vital: false, signs: [], facts: ["gas_source:other"], place: street, attack: "no", style: speech}
  examples: |
    - La bouteille de la plancha fuit au camping, on l'a mise dans l'herbe
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], facts: ["gas_source:street"], place: street, attack: "no", style: asr}
  examples: |
    - la pelle teuse a arraché la conduite de [gaz](gas) ça [siffle](major_leak)
    - [grosse fuite](major_leak) de [gaz](gas) sur le chantier on entend souffler de loin
    - le gazo duc est crevé ça fait un bruit d'avion
    - une rupture de conduite de gaze [avenue de la gare](address)
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - ils ont percer la canalisation de [gaz](gas) ça souffle [dans la rue](gas_source:street,place:street)
    - le tracto a coupé le [gaz](gas) ça gicle de la [tranchée](gas_source:street)
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], facts: ["gas_source:street"], place: street, attack: "no", style: bare}
  examples: |
    - [conduite de gaz arrachée](major_leak,gas)
    - La [pelleteuse](major_leak) a crevé le tuyau de [gaz](gas).
    - rupture de gazoduc
    - Une canalisation de [gaz](gas) a cédé.
    - Les ouvriers ont perforé le [gaz](gas).
    - [énorme fuite](major_leak) de [gaz](gas) dans l'avenue
    - [branchement de gaz sectionné](major_leak,gas)
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Le [gaz](gas) jaillit de la [tranchée](gas_source:street).
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], facts: ["gas_source:street"], place: street, attack: "no", style: notes}
  examples: |
    - arrachement branchement [gaz](gas) TP, fuite franche
    - [PGR](major_leak), MPB percée mini-pelle
    - PE 63 sectionné, [sifflement](major_leak) +++ rue
    - fuite ouverte réseau [gaz](gas), chantier, GRDF demande renfort
    - DO [gaz](gas), trancheuse, fuite audible 50 m
    - canalisation HP transport perforée
    - forage a traversé conduite [gaz](gas), soufflante
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - coffret [gaz](gas) arraché, débit +++ [trottoir](gas_source:street)
    - FUITE [GAZ](gas) IMPORTANTE [VP](place:street,gas_source:street)
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La conduite de [gaz](gas) est crevée [dans la rue](gas_source:street,place:street), ça va exploser si vous venez pas.
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], facts: ["gas_source:street"], place: street, attack: "no", style: pairs}
  examples: |
    - La [conduite de gaz percée](major_leak,gas) n'a pas pris feu.
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], facts: ["gas_source:street"], place: street, attack: "no", style: report}
  examples: |
    - Une [canalisation de gaz éventrée](major_leak,gas), deux cents riverains évacués
    - Un engin de terrassement a sectionné une conduite de [gaz](gas).
    - Un coup de pelle mécanique libère un puissant jet de [gaz](gas)
    - Le centre-bourg bouclé après la rupture d'une conduite de [gaz](gas)
    - Un panache de [gaz](gas) s'échappe d'une conduite sous pression
    - Des travaux de voirie ont provoqué une fuite de [gaz](gas) spectaculaire.
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], facts: ["gas_source:street"], place: street, attack: "no", style: speech}
  examples: |
    - Chef de chantier, on a accroché le tuyau jaune avec le godet, ça souffle fort
    - L'eau bouillonne dans la flaque, ça hurle, c'est la grosse conduite de [gaz](gas)
    - Ma sous-soleuse a accroché le pipeline de [gaz](gas), y a un geyser blanc
    - GRDF, on a une fuite non maîtrisée sur un réseau quatre bars, il nous faut un périmètre
    - Le terrassier a tout lâché et il est parti en courant, le [gaz](gas) fuse du trou
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le [gaz](gas) sort du [trottoir](gas_source:street), ça soulève la poussière, on dirait un réacteur
    - En plantant un piquet [dans la rue](gas_source:street,place:street) ils ont percé le [gaz](gas), ça [siffle](major_leak), tout le quartier empeste
    - On faisait la [tranchée](gas_source:street) pour la fibre et on a tapé le [gaz](gas), ça crache
    - Le [gaz](gas), tuyau cassé, la machine elle a coupé, beaucoup bruit, [dans la rue](gas_source:street,place:street)
    - La borne de [gaz](gas) est couchée, ça souffle tellement qu'on s'entend plus [dans la rue](gas_source:street,place:street)
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - [PGR](major_leak) [ds école](place:public_building), [conduite rompue](major_leak) [chaufferie](gas_source:building)
    - fuite [gaz](gas) importante [cuisine](gas_source:building) EHPAD, vanne inaccessible
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - [Importante fuite](major_leak) de [gaz](gas) [dans le centre commercial](place:public_building)
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - À la cantine, la conduite de [gaz](gas) s'est déboîtée, ça sort à flots, on sort les enfants
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - le tuyau de [gaz](gas) est coupé dans la [cave](gas_source:building) ça sort très fort
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [grosse fuite](major_leak) de [gaz](gas) dans l'[immeuble](gas_source:building)
    - Le [gaz](gas) [siffle](major_leak) très fort à la [cave](gas_source:building).
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - colonne montante [gaz](gas) percée, [sifflement](major_leak), [imm](gas_source:building) R+6
    - fuite [gaz](gas) massive ss-sol résidence, explosimètre en alarme
    - tuyau [gaz](gas) scié [cave](gas_source:building), bruit fort, évac [imm](gas_source:building)
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Le [gaz](gas) fuit à fond [à la maison](place:home,gas_source:building), ça [siffle](major_leak).
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - J'ai percé le mur et j'ai eu la conduite de [gaz](gas), ça fuse, je trouve pas la vanne
    - On a volé les tuyaux en cuivre à la [cave](gas_source:building), le [gaz](gas) sort à fond dans l'[immeuble](gas_source:building)
    - En déménageant ils ont arraché l'arrivée de [gaz](gas), ça souffle dans tout l'[appartement](gas_source:building)
    - Ça [siffle](major_leak) dans la gaine et le [gaz](gas) est tellement fort qu'on peut plus rester dans l'[immeuble](gas_source:building)
- intent: C09.03.01
  metadata: {departure: "4150", vital: false, signs: [], facts: ["gas_source:industrial"], place: work, attack: "no", style: notes}
  examples: |
    - rupture alim [gaz](gas) four verrerie, gros débit
- intent: C09.03.01
  metadata: {departure: "4150", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - bride rompue poste [gaz](gas) [usine](gas_source:industrial), nuage
- intent: C09.03.01
  metadata: {departure: "4150", vital: false, signs: [], facts: ["gas_source:industrial"], place: work, attack: "no", style: report}
  examples: |
    - Une fuite massive de [gaz](gas) naturel met la briqueterie à l'arrêt
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - fuite de [gaz](gas) [enflammée](fire)
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], facts: ["fire"], place: home, attack: "no", style: notes}
  examples: |
    - compteur [gaz](gas) en torche, façade [pav](gas_source:building)
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - la fuite de [gaz](gas) c'est [enflammé](fire) [sur le trottoir](place:street,gas_source:street)
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - FDG [enflammée](fire) [tranchée](gas_source:street), dard 4 m
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - La [conduite de gaz percée](major_leak,gas) a pris [feu](fire).
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - Le coffret de [gaz](gas) fait chalumeau, y a une [flamme](fire) de trois mètres
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Ma maison a brûlé l'an dernier, il me faut l'attestation.
    - Que faut-il faire si un jour ça sent le [gaz](gas) ?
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
    - Ma voiture ne [brûle pas](fire:no), c'est la vapeur du radiateur, il me faut un dépanneur.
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
