# Model-written and model-labelled. nlu/README.md explains the labels.
version: "3.1"
nlu:
- intent: C02.03.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: asr}
  examples: |
    - il l'a tuer [elle est morte](said_dead)
- intent: C02.03.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il a tué sa femme.
    - Un homme vient d'être assassiné.
    - On l'a battu à mort.
    - Je viens de tuer quelqu'un.
    - meurtre
    - Elle a été assassinée.
    - homicide
    - Quelqu'un a tué mon frère.
- intent: C02.03.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: report}
  examples: |
    - Un septuagénaire battu à mort par son voisin
- intent: C02.03.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: notes}
  examples: |
    - féminicide [dom](place:home), [vict](injured) ne [respire plus](breathing:no), mari s'accuse
    - corps ligoté ds appart, mort violente
- intent: C02.03.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: report}
  examples: |
    - Féminicide : une femme retrouvée étranglée [dans son appartement](place:home)
    - Un homme a été tué à son [domicile](place:home) par un proche.
- intent: C02.03.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: speech}
  examples: |
    - je crois que je l'ai tuée, on s'est disputés [dans la cuisine](place:home), elle [respire plus](breathing:no)
    - j'ai trouvé mon oncle mort [chez lui](place:home), attaché, on l'a massacré
- intent: C02.03.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: notes}
  examples: |
    - cadavre [VP](place:street), tué à coups de pierre, homicide
- intent: C02.03.02
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle a tué son [bébé](infant).
    - infanticide
- intent: C02.03.02
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: report}
  examples: |
    - Un père soupçonné d'avoir donné la mort à son fils de [quatre ans](age)
- intent: C02.03.02
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: report}
  examples: |
    - Un [nourrisson](infant) succombe aux coups de son beau-père dans l'appartement familial
- intent: C02.03.02
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: speech}
  examples: |
    - ma sœur dit qu'elle a étouffé son [bébé](infant) dans le berceau, il est [sans vie](conscious:no)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il est [tombé dans les pommes](conscious:no) et ne revient pas.
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il est tombé malade.
    - Elle ne s'est pas cognée, elle a mal à la tête.
    - Ça me brûle quand j'urine.
    - J'ai comme des coups de poignard dans le genou, c'est mon arthrose.
    - J'ai des décharges électriques dans la jambe, ma sciatique.
    - Je suis seule à avoir la migraine, comme chaque mois.
    - J'ai pris mon cachet habituel et j'ai la nausée.
- intent: C02.07.03
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - La [fumée](smoke) l'a [asphyxié](breathing_distress), il [suffoque](breathing_distress).
    - intoxication grave par les [fumées](smoke)
- intent: C02.07.03
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - inhalation [fumées](smoke), suies bouche, dyspnée +++, [feu éteint](fire:no)
    - intox [fumées](smoke) voix rauque DR
- intent: C02.07.03
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a [respiré](breathing) plein de [fumée](smoke), le [feu](fire) est fini, mais il crache noir et il étouffe
    - elle a été [enfumée](smoke), elle a de la suie dans le nez et elle arrive pas à reprendre son souffle
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: asr}
  examples: |
    - il a eu un retour de flemme avec le barbecue tout le visage [est brûlé](burn,fire)
    - sa robe a pris [feu](fire) on a éteint elle est gravement brûler
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ses vêtements ont pris [feu](fire).
    - Elle a été brûlée vive.
    - retour de [flamme](fire) au visage
    - Il est tombé dans le brasier.
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: speech}
  examples: |
    - il rechargeait la cheminée à l'éthanol, ça s'est [embrasé](fire) sur lui, y a [plus de feu](fire:no), il a les bras et la figure brûlés
    - son déguisement a touché la bougie, ça a [flambé](fire) d'un coup, on a étouffé les [flammes](fire), elle a le dos à vif
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: home, attack: "no", style: notes}
  examples: |
    - retour [flamme](fire) barbecue alcool à brûler, face + thorax, jardin
    - peignoir [enflammé](fire) [gazinière](gas) [F 82a](age), éteint, brûlée dos
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: home, attack: "no", style: report}
  examples: |
    - Il allume ses déchets verts à l'essence et se transforme en torche [dans son jardin](place:home)
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: home, attack: "no", style: speech}
  examples: |
    - il a jeté de l'essence sur les braises [dans le jardin](place:home), ça lui est revenu dessus, c'est éteint mais il a le torse tout [brûlé](fire)
    - la manche de maman a pris à la [gazinière](gas), je l'ai roulée dans une couverture, tout le bras et le cou sont cramés
    - on flambait des crêpes [à la maison](place:home), ses cheveux se sont [enflammés](fire), elle a toute la figure brûlée
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: street, attack: "no", style: report}
  examples: |
    - Un cracheur de [feu](fire) [grièvement brûlé](severe_burn,fire) pendant son numéro
    - Un campeur est tombé dans le [feu](fire) de camp et souffre de [brûlures étendues](severe_burn,burn).
- intent: C02.07.03
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - passant [incommodé](injured) par [fumées](smoke), [feu](fire) déjà éteint, toux, [VP](place:street)
- intent: C02.07.03
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - on a éteint un départ de [feu](fire) [à l'atelier](place:work), c'est fini, mais [un salarié](place:work) a respiré la [fumée](smoke) et il tousse
- intent: C02.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai inhalé de la fumer c'est éteint je tousse un peu
- intent: C02.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il a inhalé de la [fumée](smoke).
    - Les [fumées](smoke) l'ont [incommodée](injured).
    - inhalation de [fumées](smoke)
    - La [flamme](fire) lui a roussi les sourcils.
    - Nous avons [respiré](breathing) un peu de [fumée](smoke).
    - exposition aux [fumées](smoke)
- intent: C02.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - a inhalé [fumée](smoke) casserole oubliée, [feu éteint](fire:no), toux légère
    - [incommodée](injured) [fumées](smoke) cheminée, logement aéré, [pas de feu](fire:no)
- intent: C02.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - L'occupante, qui avait éteint elle-même les [flammes](fire), a été légèrement [incommodée](injured) par les [fumées](smoke).
- intent: C02.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - j'ai éteint ma poêle tout seul, y a [plus de feu](fire:no), mais j'ai avalé pas mal de [fumée](smoke) et je toussote
    - le poêle a refoulé [dans le salon](place:home), on a aéré, ma femme a les yeux et la gorge qui piquent
- intent: C02.07.04
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: work, attack: "no", style: speech}
  examples: |
    - le vigneron est descendu dans la cuve en fermentation, avec le [gaz](gas) il [s'est écroulé, il répond plus](collapsed,conscious:no,silent)
    - [notre ouvrier](place:work) a respiré les [gaz](gas) de la fosse à lisier, il est [inconscient](conscious:no)
- intent: C02.07.04
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: home, attack: "no", style: notes}
  examples: |
    - mélange javel + détartrant WC, dyspnée sévère
    - inhalation chlore galets piscine [dom](place:home), [suffoque](breathing_distress)
- intent: C02.07.04
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: work, attack: "no", style: report}
  examples: |
    - Un agent de piscine en [détresse respiratoire](breathing_distress) après avoir inhalé du chlore
- intent: C02.07.04
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: work, attack: "no", style: speech}
  examples: |
    - [un collègue](place:work) a ouvert une vanne et il a pris une bouffée d'ammoniac, c'est refermé, mais il étouffe
- intent: C02.07.04
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: asr}
  examples: |
    - il a reçu de la cide sur le visage ça le ronge
- intent: C02.07.04
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il a été aspergé d'acide.
    - [brûlure](burn) chimique étendue
    - La soude lui a rongé le visage.
- intent: C02.07.04
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: notes}
  examples: |
    - acide fluorhydrique 2 mains + avant-bras, [brûlures profondes](severe_burn,burn)
    - vitriolée visage
- intent: C02.07.04
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: work, attack: "no", style: speech}
  examples: |
    - un opérateur a reçu de la soude sur tout le haut du corps, il est sous la douche de sécurité, la peau se décolle
- intent: C02.07.04
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - salarié [incommodé](injured) vapeurs solvant cabine peinture
    - projection détergent industriel oeil, rincé, AT
    - agri nausées après pulvérisation phyto
- intent: C02.07.04
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Un agent [incommodé](injured) par des émanations en nettoyant une cuve
    - Une laborantine a reçu quelques gouttes d'un réactif corrosif sur la main.
- intent: C02.07.04
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - un agent a pris une giclée de dégraissant dans les yeux à la plonge, on rince
    - au labo une technicienne a [respiré](breathing) du formol, elle tousse un peu, le flacon est refermé
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - intoxication au [monoxyde](carbon_monoxide) de carbone
    - Le [détecteur de CO](carbon_monoxide) sonne.
    - suspicion d'[intox CO](carbon_monoxide)
    - émanations de [monoxyde](carbon_monoxide)
    - L'alarme [monoxyde](carbon_monoxide) s'est déclenchée.
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], facts: ["carbon_monoxide"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le poêle à pétrole m'a [intoxiqué](injured).
    - Il a respiré des gaz d'échappement.
    - Elle a été asphyxiée par son chauffe-eau.
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], facts: ["carbon_monoxide"], place: home, attack: "no", style: asr}
  examples: |
    - mon détecteur de mon oxyde sonne [dans la cuisine](place:home)
    - j'ai la tête qui tourne [chez moi](place:home) je crois que c'est le chauffe eau le c o
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [détecteur CO](carbon_monoxide) déclenché [dom](place:home), 1 occupante, céphalée
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], facts: ["carbon_monoxide"], place: home, attack: "no", style: notes}
  examples: |
    - H seul vertiges, chauffage d'appoint pétrole, studio calfeutré
    - malaise sous la douche, chauffe-bain [gaz](gas), suspi CO
    - chauffagiste mesure CO positif logement, occupant nauséeux
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Ce n'est pas le détecteur de fumée qui sonne [chez moi](place:home), c'est celui du [monoxyde](carbon_monoxide).
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], facts: ["carbon_monoxide"], place: home, attack: "no", style: report}
  examples: |
    - Une étudiante [intoxiquée](injured) par le chauffe-eau de son studio
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un retraité a été [incommodé](injured) par le [monoxyde](carbon_monoxide) dégagé par sa cuisinière à bois.
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - mon boîtier pour le [monoxyde](carbon_monoxide) arrête pas de biper [dans la cuisine](place:home), je suis seule, [j'ai un peu mal au](caller_is_victim,injured) crâne
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], facts: ["carbon_monoxide"], place: home, attack: "no", style: speech}
  examples: |
    - chaque fois que le chauffe-eau se met en route dans mon studio j'ai la tête qui tourne
    - j'ai laissé tourner la moto dans mon garage fermé pour la régler et je me sens tout drôle
- intent: C02.07.04
  metadata: {departure: "4510", vital: true, signs: [unconscious], facts: ["carbon_monoxide"], place: home, attack: "no", style: notes}
  examples: |
    - inco ds garage fermé, groupe électrogène en marche
    - F [aréactive](conscious:no) chambre, brasero, CO probable
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: unsaid, attack: "no", style: bare}
  examples: |
    - intoxication collective au CO
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["several_victims"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ils ont tous [respiré](breathing) du [monoxyde](carbon_monoxide).
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: public_building, attack: "no", style: notes}
  examples: |
    - 20 élèves céphalées, chaufferie école, CO ?
    - malaises en série église, radiants [gaz](gas)
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["several_victims"], place: public_building, attack: "no", style: report}
  examples: |
    - [Monoxyde](carbon_monoxide) à la salle polyvalente : quinze danseurs pris de nausées
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide"], place: home, attack: "no", style: asr}
  examples: |
    - [on a tous mal](several_victims) à la tête [dans la maison](place:home) je pense que c'est la chaudière
    - [toute la famille vomit](several_victims) on a allumé le poil à charbon
    - euh on est trois [à la maison](place:home) [on a tous envie de vomir et mal](several_victims) au crâne y a le poêle qui tourne
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: home, attack: "no", style: asr}
  examples: |
    - mono oxyde de carbone on est quatre [à la maison](place:home) à avoir des vertiges
    - mes enfants et moi on a des mots de tête depuis que le chauffage d'appoint marche dans l'appart
    - le groupe électro gène est dans le garage et toute la famille est pas bien
    - on s'est tous réveillé avec la migraine et la nausée le chauffage au [gaz](gas) a marché toute la nuit
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["several_victims"], place: home, attack: "no", style: asr}
  examples: |
    - intoxication au [monoxyde](carbon_monoxide) mes parents et ma sœur dans l'appartement
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: home, attack: "no", style: bare}
  examples: |
    - Toute la famille est [intoxiquée](injured) par la chaudière.
    - Chauffage allumé, nous avons tous la migraine.
    - Le brasero du salon nous rend tous malades.
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["several_victims"], place: home, attack: "no", style: bare}
  examples: |
    - famille [intoxiquée](injured) au [monoxyde](carbon_monoxide)
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: home, attack: "no", style: notes}
  examples: |
    - céphalées + nausées 4 pers même foyer, chaudière [gaz](gas)
    - famille 5 pers vertiges vomissements, groupe électrogène ds garage
    - couple + [bébé](infant) maux de tête au réveil, mieux dehors, poêle charbon
    - tous mal au crâne [ds la maison](place:home) dps mise en route chauffage, chat amorphe
    - Trois membres d'une famille céphalalgiques, chauffe-eau vétuste.
    - mère + 3 enf céphalées asthénie, cheminée bouchée
    - sympt identiques tt le foyer, vertiges, panneau radiant [butane](gas)
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["several_victims"], place: home, attack: "no", style: notes}
  examples: |
    - [INTOX CO](carbon_monoxide) COLLECTIVE APPART 2 AD 3 ENF
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [2 vict](victims,injured) [dom](place:home) nausées simultanées, [détecteur CO](carbon_monoxide) 300 ppm
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: home, attack: "no", style: pairs}
  examples: |
    - On est cinq à avoir la migraine depuis que le poêle marche.
    - [Pas de feu](fire:no) ni d'odeur, mais toute la maisonnée [a mal à la](injured) tête près de la chaudière.
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - [Six personnes intoxiquées](victims,injured) au [monoxyde](carbon_monoxide) de carbone dans un pavillon
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: home, attack: "no", style: report}
  examples: |
    - Une chaudière défectueuse envoie toute une famille à l'hôpital
    - Parents et enfants se plaignaient de céphalées après une nuit près d'un chauffage d'appoint.
    - Le tueur silencieux frappe encore : un couple [incommodé](injured) par son poêle
    - Un conduit obstrué par un nid à l'origine des malaises de toute une maisonnée
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide"], place: home, attack: "no", style: report}
  examples: |
    - Privés d'électricité, ils se chauffent au barbecue : [cinq intoxiqués](victims,injured)
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide"], place: home, attack: "no", style: speech}
  examples: |
    - c'est bizarre, [on a tous mal](several_victims) à la tête [à la maison](place:home), moi, mon mari, les deux enfants, depuis qu'on a rallumé la chaudière
    - on a rentré le barbecue pour chauffer, [toute la famille mal](several_victims) la tête, envie vomir
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: home, attack: "no", style: speech}
  examples: |
    - bonsoir, heu, ma fille a vomi, mon fils a la tête qui tourne et moi j'ai une barre au front, on se chauffe au poêle à pétrole
    - on a plus de courant alors on a mis le groupe dans la cave, et là tout le monde est vaseux
    - ma femme et moi on se réveille avec un casque et des nausées, ça passe quand on sort de l'appartement
    - on est quatre au kot et on a tous des vertiges, le boiler au [gaz](gas) fait une [flamme](fire) jaune
    - je pensais à une gastro mais même le chien titube, et on a tous les trois la migraine près de l'insert
    - mes parents sont tous les deux tout endormis et nauséeux [chez eux](place:home), le conduit a pas été ramoné depuis des années
    - je sais pas si je fais bien d'appeler, mais les trois petits se plaignent de la tête et moi aussi, et mon mari a failli tourner de l'œil, on a bouché les aérations à cause du froid
    - on a fait une raclette au charbon dans le chalet fermé, et tous les invités ont la nausée et le tournis
    - depuis que le chauffagiste est passé, tous les soirs on [a mal au](injured) crâne [à la maison](place:home), tous
    - ma coloc et moi on a vomi toutes les deux, on a les jambes en coton, le chauffe-bain de l'appart fait de la suie
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: work, attack: "no", style: notes}
  examples: |
    - 4 ouvriers céphalées, disqueuse thermique en sous-sol
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], place: work, attack: "no", style: report}
  examples: |
    - Huit salariés [intoxiqués](injured) par les [gaz](gas) d'un chariot [dans un entrepôt](place:work) fermé
- intent: C02.07.04
  metadata: {departure: "4520", vital: true, signs: [unconscious], facts: ["carbon_monoxide", "several_victims"], place: home, attack: "no", style: speech}
  examples: |
    - j'arrive chez ma sœur, ils sont trois et aucun se réveille, y a un chauffage à charbon allumé
- intent: C02.07.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai [respiré](breathing) du clore ça pique la gorge
    - il a reçu de l'ammoniac dans l'œil on a rincé
- intent: C02.07.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai [respiré](breathing) de l'ammoniaque.
    - Elle a inhalé des vapeurs de chlore.
    - projection de solvant dans l'œil
    - Il a été exposé à un pesticide.
    - Les vapeurs de peinture l'ont [intoxiqué](injured).
    - contact avec un produit chimique
    - J'ai de l'insecticide dans les yeux.
- intent: C02.07.04
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - j'ai mélangé de la javel et du vinaigre pour ma douche, ça m'a pris à la gorge, j'ai ouvert, ça va mieux
    - j'ai décapé des volets dans ma cave sans masque, les vapeurs m'ont barbouillé
- intent: C02.07.05
  metadata: {departure: "2110", vital: true, signs: [electrocution, cardiac_arrest], place: unsaid, attack: "no", style: notes}
  examples: |
    - [électrocuté](electrocution) [ACR](cardiac_arrest) courant coupé
    - foudroyé, ne [respire pas](breathing:no), [RCP](cardiac_arrest) témoin
- intent: C02.07.05
  metadata: {departure: "2110", vital: true, signs: [electrocution, cardiac_arrest], place: home, attack: "no", style: report}
  examples: |
    - [Électrocutée](electrocution) dans son bain par son chargeur, une adolescente en [arrêt cardiaque](cardiac_arrest)
- intent: C02.07.05
  metadata: {departure: "2110", vital: true, signs: [electrocution, cardiac_arrest], place: work, attack: "no", style: speech}
  examples: |
    - notre électricien est resté accroché au tableau, on a disjoncté, il [respire plus](breathing:no)
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: unsaid, attack: "no", style: asr}
  examples: |
    - il s'est électro cuté avec le compteur
    - elle a pris une grosse des charges électrique
    - il a été frappé par la foudre [il parle](conscious) à peine
    - mon mari a pris le jus il est resté collé au file
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il s'est [électrocuté](electrocution).
    - Elle a reçu une forte décharge électrique.
    - [électrisation](electrocution)
    - La foudre l'a frappé.
    - Il a touché une ligne à haute tension.
    - J'ai pris le jus.
    - Il est resté collé au câble.
    - personne foudroyée
    - [Bébé](infant) a mis les doigts dans la prise.
    - Le courant lui a traversé le corps.
    - choc électrique
    - Elle a été foudroyée.
    - Il a pris du 380.
    - Un fil dénudé l'a [électrocutée](electrocution).
    - [électrocution](electrocution)
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: unsaid, attack: "no", style: notes}
  examples: |
    - AEV basse tension, tétanisé 10 s
    - fulguration, [H 45a](age) confus
    - [électrisé](electrocution) rallonge dénudée, dlr bras
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il a reçu un coup de foudre, un vrai, pendant l'orage.
    - Ce n'est pas un malaise, il a pris le courant.
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: unsaid, attack: "no", style: report}
  examples: |
    - Un homme a reçu une décharge de plusieurs milliers de volts.
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a touché le projecteur avec les pieds mouillés, il a été secoué, il arrivait pas à lâcher
    - on était sous l'orage et ma femme a pris l'éclair, elle a des traces comme des fougères sur le bras
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: home, attack: "no", style: asr}
  examples: |
    - mon fils a mis un clou dans la prise [de sa chambre](place:home) il a pris le courant
    - je me suis [électrisé](electrocution) avec le lave linge [chez moi](place:home) j'ai le bras engourdi
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: home, attack: "no", style: notes}
  examples: |
    - [électrisation](electrocution) 220 [dom](place:home), resté collé, palpitations
    - enf fourchette ds prise salon, point d'entrée doigt
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: home, attack: "no", style: report}
  examples: |
    - Un bricoleur [électrisé](electrocution) en perçant un mur [de sa maison](place:home)
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: home, attack: "no", style: speech}
  examples: |
    - mon mari changeait une prise [dans le salon](place:home) sans couper, il s'est pris une grosse châtaigne, il a été projeté
    - le sèche-cheveux est tombé dans le lavabo, elle a pris le courant, elle tremble de partout
    - mon fils a mordu le fil de la lampe de chevet, il a pris une décharge, la lèvre est noire
    - j'ai coupé le câble avec le taille-haie [chez moi](place:home), j'ai pris une sacrée bourre, mon cœur tape bizarre
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: street, attack: "no", style: report}
  examples: |
    - Deux festivaliers foudroyés sous un arbre
    - Un voleur de cuivre a été traversé par le courant dans un poste électrique en bord de route.
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: street, attack: "no", style: speech}
  examples: |
    - l'éclair est tombé sur un golfeur, il [est à terre](on_ground), il gémit, ses chaussures ont fondu
    - un jeune est monté sur un wagon et il a pris l'arc de la caténaire
    - sa canne à pêche a touché la ligne électrique au bord de la rivière, il a les mains brûlées
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: work, attack: "no", style: notes}
  examples: |
    - électricien [électrisé](electrocution) 400 V armoire, cs
    - nacelle contact ligne HT, ouvrier [brûlé](fire) mains
    - AT arc électrique 20 kV
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: work, attack: "no", style: report}
  examples: |
    - Un lignard [électrisé](electrocution) lors d'une intervention
    - La benne du camion touche une ligne de 20 000 volts : le chauffeur [électrisé](electrocution) [sur le chantier](place:work)
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: work, attack: "no", style: speech}
  examples: |
    - un gars de la maintenance a pris une poignée de châtaignes sur le triphasé, il est sonné, la main est noire
- intent: C02.08.01
  metadata: {departure: "2110", vital: true, signs: [crushed, cardiac_arrest], place: work, attack: "no", style: report}
  examples: |
    - Écrasé par une benne, [un employé](place:work) de la déchetterie en [arrêt cardiaque](cardiac_arrest)
- intent: C02.08.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: work, attack: "no", style: notes}
  examples: |
    - élingue rompue, choc tête, ouvrier inco
    - bûcheron assommé par branche, [aréactif](conscious:no)
- intent: C02.08.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: work, attack: "no", style: report}
  examples: |
    - Assommé par un crochet de grue, un compagnon n'a pas repris connaissance.
- intent: C02.08.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: work, attack: "no", style: speech}
  examples: |
    - un étai est tombé sur la tête d'un intérimaire, il avait pas son casque, [il répond plus](silent)
    - le godet de la pelle a tapé [mon collègue](place:work), il est KO, il [respire](breathing)
- intent: C02.08.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: work, attack: "no", style: asr}
  examples: |
    - [mon collègue](place:work) s'est ouvert le bras sur la machine ça pisse le cent
- intent: C02.08.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: work, attack: "no", style: bare}
  examples: |
    - Le bûcheron [perd beaucoup de sang](severe_bleeding,bleeding).
    - [hémorragie](severe_bleeding) sur chantier, disqueuse
- intent: C02.08.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: work, attack: "no", style: notes}
  examples: |
    - AT meuleuse cuisse [hémorragie](severe_bleeding) +++
    - désosseur [plaie](bleeding) fémorale abattoir garrot posé
    - miroitier avant-bras ouvert, [saigne à flots](severe_bleeding,bleeding)
- intent: C02.08.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: work, attack: "no", style: report}
  examples: |
    - Un élagueur victime d'une grave [hémorragie](severe_bleeding) après un coup de tronçonneuse
- intent: C02.08.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: work, attack: "no", style: speech}
  examples: |
    - le disque a éclaté, [mon collègue](place:work) a le cou [entaillé](bleeding), ça [saigne](bleeding) à gros bouillons, on est [à l'atelier](place:work)
    - à la découpe y en a un qui s'est mis le couteau dans la cuisse en désossant, ça sort par saccades
    - une tôle lui a glissé des mains [sur le chantier](place:work), il [perd énormément de sang](severe_bleeding,bleeding), on a fait un garrot
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: asr}
  examples: |
    - il a la main [coincé dans](stuck) la presse [à l'atelier](place:work)
    - [un collègue](place:work) est écrasé sous le chariot et lévateur
    - l'agriculteur a été happé par la machine il est encore de dans
    - une palette est tombé sur [un ouvrier](place:work) il [est coincé](stuck) de sous
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: bare}
  examples: |
    - Sa main est prise dans la presse.
    - [Un ouvrier](place:work) a été happé par une machine.
    - Le fermier est écrasé sous son tracteur.
    - bras [coincé dans](stuck) un laminoir
    - Une poutrelle a écrasé le soudeur.
    - Le pétrin a attrapé le bras du boulanger.
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: notes}
  examples: |
    - main ds presse plieuse, non dégagée
    - ouvrier écrasé entre quai et remorque
    - agri happé prise de force, tjs pris
    - chariot élévateur couché s/ conducteur
    - banche tombée s/ coffreur, jambes dessous
    - bras ds vis sans fin, coopérative, machine stoppée
    - salarié [coincé sous](stuck) bobine 2 t
    - [jambe happée](crushed) ensileuse, non dégagé
    - [écrasement thorax](crushed) robot palettiseur
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: pairs}
  examples: |
    - L'ouvrier n'a pas retiré sa main de la machine à temps, elle est broyée dedans.
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: report}
  examples: |
    - Un viticulteur [coincé sous](stuck) son enjambeur
    - Le bras d'une ouvrière happé par un tapis roulant
    - Un marbrier a été pris en étau entre deux plaques de granit.
    - Un forestier écrasé par la grume qu'il débardait
    - [Un ouvrier](place:work) pris dans un malaxeur à béton
    - Une porte de plusieurs tonnes s'abat sur un métallurgiste
    - L'exploitant a eu le bras entraîné dans sa presse à balles.
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: speech}
  examples: |
    - vite, y a [un collègue](place:work) qui a le bras entraîné dans les rouleaux, on a coupé la machine, [il est toujours dedans](stuck)
    - le fenwick a reculé et il l'a plaqué contre le rack, il est pris au niveau du bassin
    - mon patron est sous le tracteur, il s'est renversé dans la pente en fauchant
    - une dalle s'est décrochée de la grue, elle est sur les jambes du chef de chantier
    - le pont élévateur est redescendu sur le mécano, [il crie](conscious), on peut pas le remonter
    - l'ouvrière a la main dans le hachoir, ça l'a avalée jusqu'au poignet, on peut pas la retirer
    - une balle de paille de quatre cents kilos a roulé sur [notre salarié](place:work), il est dessous
    - le compacteur à cartons s'est remis en marche, l'employé a le bras à l'intérieur
    - la mini-pelle s'est couchée, le conducteur a la [jambe broyée](crushed) sous la cabine
    - sa blouse s'est enroulée dans le tour, il est plaqué contre le mandrin, l'épaule écrasée
- intent: C02.08.01
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: work, attack: "no", style: notes}
  examples: |
    - fondeur projection métal en fusion torse
    - jet vapeur chaufferie, technicien brûlé 40 %
- intent: C02.08.01
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: work, attack: "no", style: report}
  examples: |
    - [Un ouvrier](place:work) [grièvement brûlé par](severe_burn,burn) du bitume en fusion
- intent: C02.08.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: work, attack: "no", style: asr}
  examples: |
    - [un ouvrier](place:work) a eu les doigts sectionné par la si circulaire
- intent: C02.08.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: work, attack: "no", style: bare}
  examples: |
    - Le menuisier s'est sectionné trois doigts.
    - main tranchée à la scierie
- intent: C02.08.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: work, attack: "no", style: notes}
  examples: |
    - amputation main massicot imprimerie
    - AT doigts arrachés toupie, segments ds glace
- intent: C02.08.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: work, attack: "no", style: report}
  examples: |
    - Un apprenti charcutier a la main sectionnée
- intent: C02.08.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: work, attack: "no", style: speech}
  examples: |
    - à la menuiserie, il a passé la main dans la dégauchisseuse, y a plus les doigts
    - le câble du treuil lui a arraché le bras, on est à la carrière, c'est un de nos ouvriers
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: asr}
  examples: |
    - c'est pour un accident de travaille [un salarié](place:work) s'est coupé la main
    - [mon collègue](place:work) s'est pris le transe palette sur le pied
    - [un ouvrier](place:work) s'est [blessé](injured) à l'épaule [sur le chantier](place:work) il est [conscient](conscious)
    - notre cuisinier c'[est brûlé](burn) le poignet pendant le service
    - [à l'usine](place:work) un un térimaire a reçu un éclat dans l'œil
    - [je me suis blessé](caller_is_victim,injured) [au boulot](place:work) avec le cuteur
    - bonjour on a [un blessé](victims,injured) [à l'atelier](place:work) il s'est pris la meuleuse c'est superficiel
    - un maçon a reçu un par pain sur le pied
    - [ma salariée](place:work) s'est coupé avec la trancheuse à jambon
    - un car iste s'[est coincé](stuck) le doigt au dépôt c'est dégagé
    - accident [sur le chantier](place:work) un gars a mal à l'épaule une planche est tombée
    - mon apprenti s'est écrasé l'ongle avec la massette [au travail](place:work)
    - une ouvrière s'est blesser au poignet sur la chaîne
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - accident [du travail](place:work)
    - [Un ouvrier](place:work) s'est [blessé](injured).
    - [Mon collègue](place:work) s'est coupé au cutter.
    - Elle s'est [blessée](injured) [à l'usine](place:work).
    - Le cuisinier [s'est brûlé](burn) la main.
    - Un carton est tombé sur le magasinier.
    - [blessé](injured) [sur un chantier](place:work)
    - L'apprenti a reçu de la limaille.
    - Je me suis esquinté le poignet [au boulot](place:work).
    - Le boucher s'est [entaillé](bleeding) le pouce.
    - [Une employée](place:work) s'est [blessée](injured) au magasin.
    - [blessure](injured) sur machine-outil
    - Le plombier [s'est brûlé](burn) au chalumeau.
    - Un déménageur s'est fait mal au dos.
    - L'éboueur s'est coupé pendant la tournée.
    - accident agricole, [blessé](injured) léger
    - Il s'est [blessé](injured) pendant son travail.
    - Le mécano s'est écrasé un doigt.
    - Une machine a [blessé](injured) [un employé](place:work).
    - accident [à l'atelier](place:work)
    - Mon patron s'est [blessé](injured) [sur le chantier](place:work).
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - AT [plaie](bleeding) main cutter, SST sur place
    - transpalette s/ pied, cariste 28a, dégagé
    - commis [brûlure](burn) avant-bras, resto, peu étendue
    - ACC TRAVAIL ECLAT METAL OEIL
    - intérimaire doigt pincé convoyeur, libéré
    - lumbago port de charge entrepôt, bloqué
    - maçon parpaing s/ épaule, cs
    - cloueur pneumatique, pointe ds main, charpentier
    - Opératrice de [52 ans](age), [plaie](bleeding) du pouce sur une trancheuse, [saignement](bleeding) maîtrisé.
    - coup d'arc soudeur, yeux dlr
    - vendangeur coupure sécateur
    - mécano capot retombé s/ crâne, 0 PC
    - AT chantier coup de masse s/ main
    - agent de quai cheville coincée roll, dégagé
    - boulanger brûlé four bras 5 cm
    - AES [non, plaie](bleeding:no) scalpel techn labo au poste
    - couvreur coupure zinc, pansement fait
    - ouvrier agri dlr épaule, attelage remorque
    - projection ciment oeil maçon
    - Salarié de [34 ans](age) heurté par un carton tombé d'un rayonnage, cervicalgie légère.
    - ACC W DOIGT ECRASE MARTEAU ATELIER
    - caissière main ds tapis, dermabrasion
    - monteur doigt retourné clé à choc
    - AT supermarché, employé libre-service, [plaie](bleeding) avant-bras
    - routier épaule en bâchant, dépôt
    - soudeur [brûlure](burn) cou gratton
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: pairs}
  examples: |
    - Il s'est coupé la main [à l'usine](place:work).
    - Elle [s'est brûlée](burn) dans la cuisine du restaurant où elle travaille.
    - L'ouvrier a retiré sa main de la machine à temps, une simple coupure.
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - [Un salarié](place:work) légèrement [blessé](injured) à la conserverie
    - L'ouvrier a été heurté à l'épaule par une charge en cours de levage.
    - Accident [du travail](place:work) dans la zone industrielle : un homme touché à la main
    - Un docker s'est fracturé le pied lors d'une manutention.
    - [Une employée](place:work) de blanchisserie se [blesse](injured) sur une calandre
    - Un intérimaire s'[entaille](bleeding) le bras à la cartonnerie
    - Le manutentionnaire a été percuté à la cheville par un gerbeur.
    - Un ostréiculteur [blessé](injured) à la main dans son atelier
    - Une cantinière se brûle en sortant un plat pendant son service
    - Le salarié avait reçu un flexible hydraulique au visage.
    - Un cantonnier touché par une projection de son épareuse
    - Un cheminot [blessé](injured) à la main [dans un atelier](place:work) de maintenance
    - Une saisonnière s'[est coincé](stuck) un doigt dans la calibreuse.
    - Un machiniste du théâtre reçoit un projecteur sur l'épaule
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - oui bonjour, société de logistique, on a un préparateur qui s'est ouvert la main en défilmant une palette, le secouriste a mis un pansement
    - heu mon apprenti [s'est brûlé](burn) sur la plancha en plein service, c'est l'avant-bras, pas très grand
    - on est [sur le chantier](place:work), [un collègue](place:work) a marché sur une planche à clous, ça a traversé la chaussure
    - je suis chef d'équipe, j'ai une opératrice qui s'est pincé les doigts dans la machine, elle est dégagée, c'est enflé
    - [mon ouvrier](place:work) il a reçu brique sur le pied, [au travail](place:work), il peut pas marcher
    - y a un gars de l'atelier qui s'est pris un copeau dans l'œil au tour
    - c'est l'infirmière de l'usine, j'ai [un salarié](place:work) avec l'épaule déboîtée après avoir retenu un fût
    - je me [suis coincé](stuck) la main dans le clark à l'entrepôt, c'est sorti mais c'est tout bleu
    - notre coiffeuse s'est [entaillé](bleeding) la phalange avec ses ciseaux en travaillant, faut des points je pense
    - en déchargeant le camion la sangle a fouetté [mon collègue](place:work) au visage, il a la pommette fendue
    - la serveuse s'est coupée en débarrassant, elle est assise en cuisine, ça [saigne](bleeding) doucement
    - je bosse aux espaces verts, le rotofil a envoyé un caillou dans le tibia de mon binôme
    - oui c'est le garage, mon mécanicien a pris un ressort d'amortisseur dans la mâchoire, il est [conscient](conscious)
    - alors à la blanchisserie une de nos filles [s'est brûlée](burn) à la presse vapeur, le dessus de la main
    - je suis aide-soignante, en plein poste, je me [suis bloqué](stuck) l'épaule en retenant un patient
    - on vendange et un saisonnier s'est mis un coup de serpette, c'est pas énorme
    - un ferrailleur s'est écorché tout le tibia sur un treillis, on est au pied du bâtiment B du chantier
    - le poissonnier du rayon s'est planté l'écailleur dans le pouce en bossant
    - [mon employé](place:work) a reçu le rideau métallique sur l'épaule en ouvrant la boutique
    - chef dit appeler, collègue coupé avec scie, chantier, pas beaucoup sang
    - y a un rouleau de moquette qui a glissé du camion sur le genou du poseur
    - c'est le bureau, [une collègue](place:work) a pris le tiroir de l'armoire sur le pied, ça a l'air cassé
    - bonjour, la scierie, un de nos gars a pris un rejet de planche dans le ventre, il est assis, il a mal
    - je fais les marchés, mon vendeur s'est pris la barre du barnum sur le crâne en remballant
    - je suis plongeur dans un resto, [je me suis coupé](caller_is_victim) sur une assiette cassée au fond du bac
    - on est sur une ligne d'embouteillage, une bouteille a cassé dans la main d'[une collègue](place:work)
    - notre jardinier s'est donné un coup de pioche dans le pied pendant ses heures
- intent: C02.08.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: speech}
  examples: |
    - le placard [de la cuisine](place:home) s'est décroché sur sa tête, elle [est par terre](on_ground), elle réagit pas
    - il fendait du bois dans la cour, la bûche lui est revenue dans la tempe, il est [sans connaissance](conscious:no)
- intent: C02.08.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: asr}
  examples: |
    - il s'est coupé avec la tronc sonneuse [dans le jardin](place:home) il perd beaucoup de sans
    - elle est passée à travers la vitre du salon sa gicle
- intent: C02.08.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: bare}
  examples: |
    - Coupé en bricolant, il [saigne à flots](severe_bleeding,bleeding).
    - [hémorragie](severe_bleeding) après accident de tondeuse
- intent: C02.08.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: notes}
  examples: |
    - bras à travers porte vitrée salon, [saigne](bleeding) en jet
    - tronçonneuse cuisse [ds son jardin](place:home), [hémorragie](severe_bleeding), garrot ceinture
    - scie circulaire garage perso, avant-bras, sang +++
- intent: C02.08.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: report}
  examples: |
    - Il s'[entaille](bleeding) l'artère avec sa meuleuse dans son sous-sol
- intent: C02.08.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: speech}
  examples: |
    - mon mari coupait son bois derrière la maison, la tronçonneuse a rebondi dans la jambe, ça gicle
    - le gamin est passé à travers la baie vitrée du salon, il a le bras ouvert, je comprime mais ça coule entre mes doigts
    - je me suis pris la disqueuse dans l'avant-bras dans mon garage, y a [du sang](bleeding) partout, ça s'arrête pas
    - la paroi de douche lui a éclaté dessus, elle se vide, le tapis est trempé
- intent: C02.08.02
  metadata: {departure: "2117", vital: true, signs: [crushed], place: home, attack: "no", style: asr}
  examples: |
    - la commode est tombée sur ma fille [dans sa chambre](place:home) elle est écrasé dessous
- intent: C02.08.02
  metadata: {departure: "2117", vital: true, signs: [crushed], place: home, attack: "no", style: bare}
  examples: |
    - L'armoire a écrasé mon fils.
    - Papa [est coincé](stuck) sous le frigo.
    - Sa main est prise dans le motoculteur du jardin.
- intent: C02.08.02
  metadata: {departure: "2117", vital: true, signs: [crushed], place: home, attack: "no", style: notes}
  examples: |
    - H sous sa voiture, cric a lâché, garage [dom](place:home), thorax comprimé
    - bibliothèque basculée s/ fillette, tjs dessous
- intent: C02.08.02
  metadata: {departure: "2117", vital: true, signs: [crushed], place: home, attack: "no", style: pairs}
  examples: |
    - L'armoire [de la chambre](place:home) lui écrase le ventre, il est dessous.
- intent: C02.08.02
  metadata: {departure: "2117", vital: true, signs: [crushed], place: home, attack: "no", style: report}
  examples: |
    - Un bricoleur écrasé par le mur de sa remise qu'il démontait
    - Le garçonnet est [resté prisonnier](stuck) sous un buffet qui avait basculé dans la salle à manger.
    - Un particulier [coincé sous](stuck) l'arbre qu'il abattait dans sa propriété
    - Son motoculteur lui happe la jambe dans son potager
- intent: C02.08.02
  metadata: {departure: "2117", vital: true, signs: [crushed], place: home, attack: "no", style: speech}
  examples: |
    - la télé et le meuble sont tombés sur mon fils [dans le salon](place:home), il est dessous, j'arrive pas à soulever
    - il faisait sa vidange dans notre allée, la voiture est descendue des cales, il a le torse coincé
    - le tracteur tondeuse s'est retourné sur papi au fond du jardin, ça lui écrase les jambes
- intent: C02.08.02
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: home, attack: "no", style: asr}
  examples: |
    - le [bébé](infant) a reçu la bouilloire dessus il [est brûlé](burn) partout la peau s'en va
    - elle s'est et bouillantée [dans la cuisine](place:home) tout le ventre et les cuisses
    - l'huile de la friteuse lui a coulé sur les deux jambes c'est à vif
- intent: C02.08.02
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: home, attack: "no", style: bare}
  examples: |
    - La friteuse s'est renversée sur lui.
    - [Bébé](infant) a été [ébouillanté](burn) dans son bain.
    - La marmite lui a brûlé tout le torse.
    - enfant [ébouillanté](burn) par la bouilloire
- intent: C02.08.02
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: home, attack: "no", style: notes}
  examples: |
    - enf 2a casserole eau bouillante thorax + visage, peau décolle
    - huile friture 2 jambes, [brûlures étendues](severe_burn,burn), [dom](place:home)
    - cocotte ouverte sous pression, face cou bras brûlés +++
    - [BRULURE](burn) 30% BAIN TROP CHAUD [NOURRISSON](infant)
- intent: C02.08.02
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: home, attack: "no", style: pairs}
  examples: |
    - Des litres d'eau bouillante lui ont couvert le corps [à la maison](place:home).
- intent: C02.08.02
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: home, attack: "no", style: report}
  examples: |
    - Un [nourrisson](infant) gravement [ébouillanté](burn) au [domicile](place:home) de ses parents
    - L'appareil à fondue se renverse : une mère de famille [grièvement brûlée](severe_burn) [chez elle](place:home)
    - Un garçon de [trois ans](age) brûlé sur la moitié du corps par une marmite, [dans la cuisine](place:home) familiale
- intent: C02.08.02
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: home, attack: "no", style: speech}
  examples: |
    - elle a tiré sur la queue de la casserole, toute l'eau bouillante sur elle, la peau vient avec le pyjama, elle a [deux ans](age)
    - mon mari a renversé la bassine de friture [dans la cuisine](place:home), il a les deux jambes à vif
    - le couvercle de l'autocuiseur m'est parti dans les mains, j'ai le visage et toute la poitrine brûlés
    - ma mère est restée sous la douche brûlante, elle a le dos entier qui pèle en lambeaux
    - [bébé](infant) brûlé la soupe, tout le ventre, tout le cou, la peau partir, on est maison
    - le chaudron de confiture s'est retourné sur elle dans l'arrière-cuisine, c'est tout blanc et cartonné des cuisses aux pieds
    - le radiateur a lâché [dans la chambre](place:home), l'eau bouillante a arrosé le petit, il a des cloques sur tout le corps
    - je me suis renversé le faitout de soupe dessus [dans ma cuisine](place:home), du ventre aux genoux, ma peau tombe
- intent: C02.08.02
  metadata: {departure: "2123", vital: true, signs: [overdose], place: home, attack: "no", style: notes}
  examples: |
    - enf 3a a avalé 15 cp tension de mamie [à la maison](place:home), [somnolent](drowsy)
    - flacon Doliprane entier bu par bambin [dom](place:home), surdosage
- intent: C02.08.02
  metadata: {departure: "2123", vital: true, signs: [overdose], place: home, attack: "no", style: speech}
  examples: |
    - mon fils de [deux ans](age) a ouvert le pilulier de son grand-père [dans la chambre](place:home), il a tout mangé, il tient plus assis
- intent: C02.08.02
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: home, attack: "no", style: asr}
  examples: |
    - il s'est coupé deux doigts avec la tondeuse [dans le jardin](place:home) ils sont par terre
- intent: C02.08.02
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: home, attack: "no", style: notes}
  examples: |
    - orteils amputés tondeuse [dom](place:home)
    - bricoleur 2 doigts sectionnés scie à onglet [chez lui](place:home)
    - enf a bu Destop sous l'évier, vomit [du sang](bleeding), bave, état de choc
- intent: C02.08.02
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: home, attack: "no", style: report}
  examples: |
    - Un jardinier amateur perd trois doigts dans son broyeur de végétaux
- intent: C02.08.02
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: home, attack: "no", style: speech}
  examples: |
    - il a mis la main sous la tondeuse pour débourrer, il lui manque deux doigts, on est [dans le jardin](place:home)
    - la porte d'entrée a claqué et le bout du doigt de ma fille [est par terre](on_ground), coupé net
    - mon père s'est tranché le pouce avec sa scie au sous-sol, il est détaché complètement
- intent: C02.08.02
  metadata: {departure: "2720", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - alors c'est ridicule, mon fils a la tête [coincée dans](stuck) la rampe de notre escalier, il [respire très bien](normal_breathing,breathing)
- intent: C02.08.02
  metadata: {departure: "2720", vital: false, signs: [], facts: ["stuck"], place: home, attack: "no", style: speech}
  examples: |
    - j'ai le bras bloqué derrière le radiateur [de ma chambre](place:home), je voulais récupérer une chaussette
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - ma fille a bu de l'eau de javelle une petite gorgée
    - il a avalé une pile bout ton il [respire bien](normal_breathing,breathing)
    - le petit a mangé une dosette de les cives
    - elle s'est mis une perle dans le né
    - mon fils a avaler un aimant qu'est ce que je fais
    - mon [bébé](infant) a bu du produit vaisselle il fait des bulle
    - il a avalé du ouaille te spirit par erreur un tout petit peu
    - elle a mangé des baies dans la haie je sais pas les quelles
    - le petit a avalé un lait go
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon fils a avalé une bille.
    - Elle a bu du liquide vaisselle.
    - [Bébé](infant) a croqué une dosette de lessive.
    - ingestion de pile bouton
    - Il a une perle dans le nez.
    - Ma fille a gobé une pièce.
    - Il a bu de la Javel par erreur.
    - ingestion accidentelle de produit ménager
    - Elle a mâché du muguet.
    - L'enfant a bu du parfum.
    - Il a avalé un bouton.
    - Elle a ingéré du shampoing.
    - Le petit a mangé un mégot.
    - J'ai avalé du détergent par mégarde.
    - Elle a un coton-tige coincé dans l'oreille.
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - ingestion javel diluée 1 gorgée enf 2a asympto
    - enf 18 mois a avalé aimant, RAS
    - CE narine haricot 4a
    - ingestion acc white spirit transvasé ds bouteille d'eau
    - pastille lave-vaisselle sucée BB 14 mois
    - Enfant de [trois ans](age) ayant ingéré des baies du jardin, sans symptôme.
    - a bu huile essentielle, 5a, vomi x1
    - raticide grignoté ? enf va bien
    - ingest° pièce 2 € enf 4a, eupnéique
    - a bu fond de dissolvant 2a
    - gorgée d'antigel par méprise, adulte, asympt
    - billes d'eau avalées x3, enf calme
    - CE oreille perle
    - feuille de laurier-rose mâchouillée, bambin
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il a avalé une bille et [respire normalement](normal_breathing,breathing).
    - Le petit a avalé un seul comprimé de vitamines par accident.
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - bonjour, mon fils de [deux ans](age) vient de boire une gorgée d'adoucissant, il a l'air bien, je le fais vomir ou pas
    - je crois que ma fille a avalé la pile de la télécommande, je la retrouve plus, elle [respire normalement](normal_breathing,breathing)
    - alors j'ai confondu les bouteilles, j'ai bu du vinaigre ménager, ça chauffe un peu la gorge
    - le [bébé](infant) a mordu dans une capsule de lessive, il a fait des bulles, je lui ai rincé la bouche
    - il s'est enfoncé un petit pois dans la narine, j'arrive pas à l'avoir
    - mon petit-fils a mangé des boules rouges du houx, trois ou quatre
    - ma mère perd un peu la tête et elle a bu son produit à dentier
    - heu il a léché le bloc WC, c'est dangereux ça
    - elle a avalé une pièce de cinq centimes, elle joue comme si de rien n'était
    - je me suis mis de la colle forte dans l'œil à la place du collyre
    - elle a [trois ans](age), elle a sifflé le flacon de gel hydroalcoolique, enfin un fond
    - il a mis à la bouche des granulés anti-limaces, je sais pas s'il en a avalé
    - en siphonnant j'ai avalé une gorgée de gasoil, j'ai des renvois
    - le petit a bu dans le diffuseur de parfum, il sent la vanille mais il est en forme
    - ma fille a croqué dans un bâton fluo, elle en a plein la langue
    - il a avalé la fève, il dit qu'il la sent pas, il [respire bien](normal_breathing,breathing)
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - [je me suis coupé](caller_is_victim) le doit en faisant la cuisine
    - elle s'est brûler la main sur la plaque du four
    - mon fils s'est coincé les doigts dans la porte des toilettes [à la maison](place:home)
    - je me suis ouvert avec une boîte de conserve [chez moi](place:home) ça [saigne](bleeding) un peut
    - il s'est tapé sur le pousse en bricolant dans le garage
    - j'ai une cloque [je me suis brûlé](caller_is_victim) avec le faire à repasser
    - en ouvrant des huit tres [à la maison](place:home) je me suis [entaillé](bleeding) la pomme de la main
    - j'épluchais des patates je me suis entailler le pouce
    - la petite a touché la porte du four [chez nous](place:home) elle a la main rouge
    - j'ai renversé mon café sur ma jambe [à la maison](place:home) ça fait une cloche
    - il s'est cogné au coin de la table du salon il a l'arcade ouverte
    - [je me suis coupé](caller_is_victim) avec la mandoline en préparant le dîner
    - mon mari s'est [blessé](injured) avec le sec à teur [dans le jardin](place:home)
    - euh j'ai pris la porte du placard dans l'œil [chez moi](place:home)
    - [je me suis brûlé](caller_is_victim) avec la casse rôle [dans ma cuisine](place:home) c'est petit
    - il s'est planté la vis seuse dans le doigt [à la maison](place:home)
    - ma femme s'est coupé avec un bol cassé dans l'évier
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [Je me suis coupée](caller_is_victim) en épluchant les légumes.
    - Il s'est brûlé avec le four.
    - accident domestique
    - Elle s'est [entaillé](bleeding) le doigt en cuisinant.
    - Je me suis tapé le pouce en bricolant.
    - Il s'est cogné au placard [de la cuisine](place:home).
    - Elle a touché le fer à repasser.
    - J'ai renversé ma tisane sur ma main.
    - Le petit s'est pincé dans le tiroir.
    - accident de bricolage
    - Il s'est [blessé](injured) en jardinant.
    - Je me suis ouvert en faisant la vaisselle.
    - La poêle m'a brûlé le poignet.
    - Elle s'est [blessée](injured) [chez elle](place:home).
    - [Je me suis brûlé](caller_is_victim) en faisant à manger.
    - Elle s'est coupée avec l'économe.
    - Le grille-pain lui a [brûlé un doigt](small_burn).
    - Il s'est [blessé](injured) avec sa visseuse au garage.
    - brûlure domestique
    - coupure en cuisine [à la maison](place:home)
    - L'étagère du salon m'a heurté la tête.
    - Il a marché sur le râteau du jardin.
    - J'ai buté l'orteil contre mon lit.
    - Le volet [de la chambre](place:home) lui a pincé la main.
    - Elle s'est piquée en cousant au salon.
    - Le four m'a brûlé l'avant-bras.
    - Il s'est coupé en tranchant le rôti.
    - [Je me suis blessée](caller_is_victim,injured) en faisant le ménage.
    - doigt pincé dans la porte d'entrée
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [plaie](bleeding) index en cuisinant, [saignement contrôlé](severe_bleeding:no,bleeding)
    - brûlure 2e degré dos main, four, 3 cm
    - enf 2a doigts ds porte chambre, ongle noir
    - mandoline, pulpe pouce entamée, [dom](place:home)
    - acc [dom](place:home) marteau s/ doigt
    - [plaie](bleeding) paume ouverture huîtres [à la maison](place:home)
    - [F 30a](age) café renversé cuisse [chez elle](place:home), rougeur, 1 cloque
    - BB paume sur vitre insert, phlyctène
    - bricolage [dom](place:home), poussière meulage oeil G
    - choc coin table basse enf 3a, [plaie](bleeding) sourcil
    - sécateur jardin, petite [plaie](bleeding) à suturer
    - Femme de [45 ans](age), coupure superficielle avec une boîte de conserve [dans sa cuisine](place:home).
    - brûlure lait chaud poignet, [dom](place:home), cooling fait
    - [plaie](bleeding) doigt mixeur plongeant cuisine
    - orteil vs pied de lit, déformé
    - [H 50a](age) écrasement pulpe fenêtre [de sa chambre](place:home), libéré
    - taille-haie [dom](place:home), [plaie](bleeding) index peu profonde
    - nettoyant four éclaboussure main, rougeur, [chez elle](place:home)
    - enf 6a ciseaux, coupure paume, maison
    - [Brûlure](burn) du [premier degré](small_burn) de l'avant-bras par vapeur de cuisson, à [domicile](place:home).
    - verre cassé évier, [plaie](bleeding) 1 cm
    - barbecue jardin, doigts s/ grille, cloques
    - [dom](place:home) : éplucheur, copeau de peau index
    - brûlure radiateur mollet PA [chez elle](place:home)
    - tringle à rideau tombée s/ nez, salon
    - scie égoïne pouce, bricolage maison, superficiel
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Il s'est coupé la main [à la maison](place:home).
    - Elle s'est brûlée [dans la cuisine](place:home) [de son appartement](place:home).
    - Ce n'est pas un suicide, il s'est éraflé le poignet en bricolant [chez lui](place:home).
    - Rien ne brûle [dans la cuisine](place:home), c'est moi qui [me suis brûlé le doigt](burn,small_burn).
    - Quelques gouttes d'eau bouillante lui ont touché la main [à la maison](place:home).
    - L'armoire [de la chambre](place:home) lui a frôlé le pied, il a un bleu.
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un habitant s'est légèrement [blessé](injured) avec sa perceuse, à son [domicile](place:home).
    - Plus de peur que de mal pour l'enfant qui avait goûté du nettoyant pour sol [à la maison](place:home)
    - Elle se coupe en tranchant le pain du petit-déjeuner
    - La ménagère a été superficiellement brûlée par sa centrale vapeur.
    - Un retraité se [blesse](injured) à la main en réparant sa porte de garage
    - L'enfant s'était coincé les phalanges dans une porte du logement.
    - Soirée raclette [à la maison](place:home) : une convive [légèrement brûlée](small_burn)
    - Un cuisinier du dimanche s'[entaille](bleeding) la paume dans son pavillon
    - La mère de famille avait reçu un bocal sur le pied dans son cellier.
    - Une fillette avale une pile au [domicile](place:home) de ses grands-parents
    - Il se [blesse](injured) au pied en fendant ses bûches dans sa cour
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - oui alors c'est bête, je dénoyautais un avocat [dans ma cuisine](place:home) et le couteau a ripé, ça [saigne plus](severe_bleeding:no,bleeding:no) trop mais c'est ouvert
    - j'ai sorti le gratin sans les maniques, j'ai des cloques sur trois doigts, je mets quoi dessus
    - mon fils s'est coincé le pouce dans la porte [de sa chambre](place:home), l'ongle est tout violet
    - heu en faisant la vaisselle un verre a pété dans ma main, j'ai une [entaille](bleeding), avec un torchon ça tient
    - mon mari s'est mis un coup de tournevis dans la paume en montant un meuble [à la maison](place:home), c'est pas bien profond
    - la petite a attrapé mon lisseur [dans la salle de bain](place:home), elle a une marque rouge sur la main
    - je [me suis relevée](on_ground:no) sous la porte du placard, j'ai vu trente-six chandelles, j'ai une belle bosse
    - je taillais ma haie et une branche m'est revenue dans l'œil, ça pleure sans arrêt
    - j'ai fait tomber la cocotte en fonte sur mon pied, le gros orteil est bleu
    - je m'ai brûlé avec le thé [à la maison](place:home), petit, sur le bras, ça pique
    - en égouttant les pâtes je me suis éclaboussé le ventre, c'est grand comme une [pièce de deux euros](small_burn)
    - [je me suis brûlée](caller_is_victim) au caquelon [chez moi](place:home), j'ai mis sous l'eau froide, ça fait une cloque
    - ma bouillotte a fui [dans le lit](place:home), j'ai le mollet un peu rouge
    - on déménageait le lave-linge dans la buanderie et je me suis écrabouillé le petit doigt, je le bouge
    - je râpais des carottes et j'ai râpé le doigt avec, il manque un bout de peau
    - papa il s'est fait bobo avec le marteau dans le garage, il dit des gros mots
    - je coupais du saucisson pour l'apéro [chez moi](place:home) et j'ai pris le doigt avec, il me faut peut-être deux points
    - le biberon était trop chaud, j'en ai renversé sur sa cuisse [dans la cuisine](place:home), c'est juste un peu rose
    - ma fille s'est ouvert le front sur le coin du buffet en courant [dans le salon](place:home), elle est [bien réveillée](conscious)
    - j'ai mis le pied sur une braise tombée de ma cheminée, j'ai une ampoule
    - en pliant le clic-clac je me suis laissé deux doigts dans la charnière, ils sont sortis mais violets
    - j'ai reçu le bouchon de champagne dans l'œil, on est [à la maison](place:home), je vois un peu flou
    - mon mari s'est agrafé le doigt en refaisant le fauteuil [dans le salon](place:home)
    - je me suis cramé la main avec le caramel en pâtissant, ça lance
    - la cire à épiler sortait du micro-ondes, j'ai une plaque rouge sur la jambe, je suis [chez moi](place:home)
    - en changeant l'ampoule [de la cuisine](place:home) elle a cassé, j'ai des petites coupures
    - mon gamin a pris la porte du frigo dans la bouche, sa dent de lait bouge
    - j'ai voulu séparer deux steaks surgelés au couteau, ça a fini dans ma main, ça va, ça saigne peu
    - j'ouvrais un colis [dans mon salon](place:home) avec les ciseaux et je me suis piqué la cuisse, c'est petit
    - la planche à repasser s'est refermée sur ses doigts, on est [à la maison](place:home), il les bouge mais [il pleure](conscious)
    - j'ai attrapé le plat qui sortait du four à pleine main, quelle idiote, ça cloque
    - mon mari s'est scalpé un peu sur la poutre du grenier, ça a [saigné](bleeding) puis ça s'est calmé
    - je passais le karcher sur ma terrasse et je me suis passé le jet sur le pied, ça a enlevé la peau
    - la bougie a coulé sur le bras de ma fille [dans sa chambre](place:home), y a une [petite brûlure](small_burn,burn)
    - je changeais mon carrelage et un éclat m'a coupé la joue
- intent: C02.08.03
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le choc à la tête l'a assommé.
    - traumatisme crânien, [inconscient](conscious:no)
    - Elle s'est cognée et ne [réagit plus](conscious:no).
- intent: C02.08.03
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: notes}
  examples: |
    - TC grave mécanisme inconnu, Glasgow 6
    - [blessé](injured) tête, ne répond pas, [respire](breathing)
- intent: C02.08.03
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il s'est cogné la tête, [il ne répond plus](silent).
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: asr}
  examples: |
    - il est [blessé](injured) il perd plein de cent ça s'arrête pas
    - elle a une grosse [plaie](bleeding) c'est une et mort agit
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: bare}
  examples: |
    - Sa [blessure](injured) [saigne abondamment](severe_bleeding,bleeding).
    - Il est [blessé](injured) et [perd tout son sang](severe_bleeding).
    - La [plaie](bleeding) [pisse le sang](severe_bleeding).
    - [hémorragie](severe_bleeding) traumatique
    - Le [sang gicle](severe_bleeding) de sa jambe.
    - artère sectionnée
    - Elle se vide par sa [blessure](injured).
    - Son [entaille](bleeding) [saigne](bleeding) à gros bouillons.
    - [plaie](bleeding) hémorragique du bras
    - [Je me suis blessé](caller_is_victim,injured), je me vide.
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: notes}
  examples: |
    - [plaie](bleeding) profonde bras, [saignement](bleeding) pulsatile
    - [blessé](injured), [mare de sang](severe_bleeding,bleeding), cause ?
    - fracture ouverte fémur hémorragique
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il s'est coupé, ça n'arrête plus de saigner à flots.
    - Elle s'est ouvert le poignet sans le vouloir, ça [saigne fort](severe_bleeding,bleeding).
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: speech}
  examples: |
    - il est [blessé](injured) à la jambe, je sais pas comment, ça coule ça coule, son pantalon est plein
    - j'appuie sur la [plaie](bleeding) mais ça traverse tout, elle devient blanche
- intent: C02.08.03
  metadata: {departure: "2117", vital: true, signs: [crushed], place: unsaid, attack: "no", style: bare}
  examples: |
    - Sa [jambe est écrasée](crushed) sous un bloc.
    - Il [est coincé](stuck) sous un tronc.
    - [écrasement de membre](crushed)
    - Un mur lui comprime le bassin.
- intent: C02.08.03
  metadata: {departure: "2117", vital: true, signs: [crushed], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Sa main [est toujours coincée](stuck), elle est écrasée.
- intent: C02.08.03
  metadata: {departure: "2117", vital: true, signs: [crushed], place: street, attack: "no", style: report}
  examples: |
    - Un promeneur a eu les [jambes écrasées](crushed) par une pile de grumes au bord du chemin.
- intent: C02.08.03
  metadata: {departure: "2117", vital: true, signs: [crushed], place: street, attack: "no", style: speech}
  examples: |
    - un portail est tombé sur [un passant](place:street), il est écrasé dessous, on est quatre et on le soulève pas
    - la cage de chantier a basculé sur un gosse [dans la rue](place:street), sa [jambe est broyée](crushed) dessous
- intent: C02.08.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: asr}
  examples: |
    - il [est brûlé](burn) [au troisième](floor) de gré sur tout le torse
- intent: C02.08.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il est [grièvement brûlé](severe_burn).
    - [brûlure](burn) au [troisième degré](severe_burn)
    - Elle [est brûlée](burn) sur tout le corps.
    - [grand brûlé](severe_burn)
- intent: C02.08.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Elle [s'est brûlée](burn) sur tout le dos.
- intent: C02.08.03
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il a eu la main arrachée.
    - doigt sectionné
    - Son pied est amputé.
- intent: C02.08.03
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Le doigt n'est pas juste [entaillé](bleeding), il est sectionné.
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - Un écolier s'est coincé les doigts en classe.
    - Un client a heurté la porte vitrée.
    - [blessé](injured) léger [à la gare](place:public_building)
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - élève doigt ds porte coupe-feu
    - client cogné rayonnage, [plaie](bleeding) front, magasin bricolage
    - 2 enf tête contre tête récré, dent cassée
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Une dalle de faux plafond [blesse](injured) légèrement une cliente
    - Un écolier s'est ouvert le front contre un portemanteau de sa classe.
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - ici le collège, une élève a pris une porte dans la figure, elle [saigne](bleeding) du nez
    - un client s'est fait tomber un pack d'eau sur le pied [dans le magasin](place:public_building)
    - les portes du tram se sont refermées sur le bras d'une dame, elle est dégagée, elle a mal
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a [un blessé](victims,injured) [dans la rue](place:street) il [saigne un peu](severe_bleeding:no,bleeding) de la main
    - [une passante](place:street) a reçu une branche sur le bras sur le boulevard
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [blessé](injured) sur la [voie publique](place:street)
    - Un homme est [blessé](injured) [dans la rue](place:street).
    - Elle s'est pris un poteau en marchant.
    - Une tuile a [blessé](injured) [un passant](place:street).
    - Un enfant s'est fait mal [au square](place:street).
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [blessé](injured) [VP](place:street) [plaie](bleeding) tête origine indéterminée
    - passante heurtée par panneau de terrasse, dlr épaule
    - H main [en sang](bleeding) [sur un banc](place:street), peu abondant
    - pied tordu ds grille d'égout, [rue piétonne](address)
    - H [blessé](injured) pied [VP](place:street), ne peut marcher
    - ado main coincée portillon square, libérée, oedème
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une badaude [blessée](injured) par la chute d'une enseigne
    - Un parasol envolé a heurté un vacancier au front, [sur la plage](place:street).
    - Un homme découvert légèrement [blessé](injured) [sur la chaussée](place:street), dans des circonstances floues
    - Une barrière s'abat sur le pied d'un spectateur du carnaval
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un monsieur [sur un banc](place:street) avec la tête qui [saigne](bleeding), il sait pas me dire ce qu'il s'est fait, il est [bien réveillé](conscious)
    - un pot de fleurs est tombé sur l'épaule d'une dame [dans la rue](place:street), elle a très mal
    - je regardais mon GSM et je me suis pris un panneau [sur le trottoir](place:street), j'ai le front ouvert
    - ma fille s'est coincé la main dans la portière, on est [sur le parking](place:street), ses doigts sont tout gonflés
- intent: C02.08.03
  metadata: {departure: "2720", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Sa tête [est coincée](stuck) entre les barreaux.
- intent: C02.08.03
  metadata: {departure: "2720", vital: false, signs: [], facts: ["stuck"], place: unsaid, attack: "no", style: bare}
  examples: |
    - bague bloquée sur doigt enflé
    - J'ai le bras pris dans une grille.
- intent: C02.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je me suis fouler la cheville
    - il s'est cassé le bra je crois
    - elle s'est fait une entorse au genoux
    - j'ai l'épaule dé boîtée
    - mon fils s'est ouvert le menton faut des poings de suture
    - je me suis cogné la tête j'ai une bosse
    - il s'est blesser à la jambe c'est pas très grave
    - j'ai une plait au doigt qui se referme pas
    - je crois que j'ai le poignet casser
    - elle s'est tordue le pied il est tout bleue
    - il a le nez qui a craqué il s'est cogner
    - [je me suis brûlé](caller_is_victim) un peu la main
    - mon fils s'est fait mal il a le doigt tordu
    - je me suis luxé les pôles
    - elle a une coupure à la lèvre euh c'est pas énorme
    - elle s'est cassé la clavicule enfin je pense
    - j'ai la cheville qui a tourné ça fait une boule
    - il s'est fendu le cuir chevelu en se cognant
- intent: C02.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle s'est tordu la cheville.
    - [Je me suis cassé](caller_is_victim) la jambe.
    - Il s'est démis l'épaule.
    - Mon fils s'est [blessé](injured).
    - J'ai le poignet fracturé.
    - Elle s'est cogné la tête.
    - Il a une grosse bosse.
    - Je crois que mon orteil est cassé.
    - Tu t'es écorché le coude.
    - Il s'est ouvert l'arcade.
    - Elle est [blessée](injured) à la main.
    - entorse du genou
    - fracture du tibia
    - luxation de la rotule
    - [plaie](bleeding) au cuir chevelu
    - Je me suis fait mal au pied.
    - Il s'est fêlé une côte.
    - Elle s'est retourné un ongle.
    - Ma [blessure](injured) [saigne un peu](severe_bleeding:no,bleeding).
    - Il s'est ébréché une dent.
    - [Je me suis coupé](caller_is_victim).
    - Elle s'est brûlé les doigts.
    - Il a le nez cassé.
    - Nous avons [un blessé](victims,injured).
    - Quelqu'un s'est fait mal.
    - traumatisme du coude
    - J'ai une écharde sous l'ongle.
    - Il s'est pincé le pouce.
    - Elle s'est fendu la lèvre.
    - J'ai reçu quelque chose dans l'œil.
    - Il s'est brisé la clavicule.
    - Je me suis foulé un doigt.
    - Il est couvert d'égratignures.
    - Elle a une vilaine [entaille](bleeding).
    - [brûlure légère](small_burn,burn)
    - Vous êtes [blessé](injured) au front.
    - Sa [plaie](bleeding) a besoin de points.
    - Il s'est déboîté la hanche.
    - Mon bras est cassé.
    - Sa cheville est foulée.
    - Elle s'est [blessée](injured) au genou.
    - Je suis [blessé](injured).
    - Il s'est fracturé le bassin.
    - J'ai un bleu énorme après un choc.
    - Ils se sont [blessés](injured) légèrement.
    - Elle s'est déchiré un muscle.
    - Je me suis mordu la langue.
    - Il s'est tordu le cou.
    - Mon doigt [saigne](bleeding).
    - Elle s'est éraflé la joue.
    - Il s'est fait une coupure.
    - [Je me suis brûlé la langue](caller_is_victim,burn,small_burn).
    - Tu t'es cassé le poignet.
    - Il a reçu un coup à la tête.
    - Son genou est déboîté.
    - hématome de la cuisse après un choc
    - Elle s'est luxé le pouce.
    - J'ai dû me casser quelque chose.
    - Il a une [plaie](bleeding) à la jambe.
    - Elle s'est heurté le front.
    - Ma sœur s'est écrasé un orteil.
    - déchirure ligamentaire
    - Je me suis bousillé le genou.
    - Il s'est meurtri les côtes.
    - Elle s'est fait un tour de reins en soulevant.
    - commotion légère
    - Il a le bras [en sang](bleeding), une éraflure.
    - Elle s'est cassé un doigt.
    - J'ai pris un choc au genou.
    - Sa jambe est fracturée.
    - Il boite depuis qu'il s'est cogné.
    - [blessure](injured) à la tête
    - Mon amie s'est [blessée](injured).
    - Il s'est fait une balafre.
    - petite [plaie](bleeding) qui [saigne](bleeding)
    - Je me suis démis la mâchoire.
    - Ils ont quelques contusions.
    - Elle a le coude déboîté.
- intent: C02.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - trauma cheville D, oedème, appui impossible
    - [H 24a](age) épaule luxée, récidive
    - [plaie](bleeding) menton 2 cm enf 5a
    - suspi fracture poignet
    - TC bénin, pas de PC, céphalée
    - dlr genou post torsion
    - doigt en baïonnette
    - Patient de [30 ans](age), traumatisme du nez, épistaxis tarie.
    - contusion thoracique, eupnéique
    - [plaie](bleeding) à suturer mollet VAT ?
    - [blessé](injured) léger circonstances inconnues
    - entorce pouce
    - pronation douloureuse 2a, tiré par le bras
    - trauma main G, oedème 5e méta
    - [plaie](bleeding) lèvre transfixiante
    - [F 19a](age) torsion genou, dérobement
    - bosse + céphalée post choc
    - brulure 2 doigts
    - fracture orteil probable
    - Traumatisme fermé de l'avant-bras chez un garçon de [9 ans](age).
    - coupure front, stéristrips ?
    - choc oculaire, oeil rouge
    - ongle arraché hallux
    - trauma doigt, bague ôtée
    - contusion hanche sans chute
    - [plaie](bleeding) genou souillée
    - fract nez ? choc accidentel
- intent: C02.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il s'est cassé la jambe il y a vingt minutes.
    - Il s'est coupé, ça ne [saigne plus](severe_bleeding:no,bleeding:no).
    - Elle [s'est brûlée sur un doigt](burn,small_burn).
    - Il s'est cogné la tête, [il répond](conscious).
    - Le doigt n'est pas sectionné, juste [entaillé](bleeding).
    - Personne ne l'a frappé, il s'est cogné tout seul.
    - Sa main n'est plus coincée, elle est juste enflée.
    - Je me suis explosé le petit orteil.
    - Je me suis flingué le genou en me cognant.
    - Il s'est massacré le pouce, rien de grave.
    - Ce n'est pas une morsure, il s'est égratigné.
- intent: C02.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La [victime](injured) souffre d'une fracture de l'avant-bras.
    - Le jeune homme s'en tire avec des contusions et une entorse.
    - Elle présentait une [plaie](bleeding) superficielle à la tempe.
    - Le [blessé](injured), touché à la cheville, est resté [conscient](conscious).
    - Un homme de [52 ans](age) légèrement [blessé](injured)
    - Elle a été soignée pour une luxation et des ecchymoses.
- intent: C02.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - bonjour, heu, [je me suis tordu](caller_is_victim) le pied tout à l'heure et ça a triplé de volume
    - c'est pour mon fils, il s'est fait mal au bras, il veut plus le bouger
    - voilà je crois que [je me suis cassé](caller_is_victim) le doigt, il est pas dans le bon sens
    - ma femme s'est cognée, elle a l'arcade qui a pété, ça [saigne un petit peu](severe_bleeding:no,bleeding)
    - je me suis déboîté l'épaule, c'est la troisième fois, je connais
    - j'ai le genou qui a vrillé, j'ai entendu clac
    - il s'est esquinté la main, je sais pas comment, il veut pas me dire
    - j'ai pris un coup sur le nez sans faire exprès, il est de travers
    - mon copain s'est amoché la jambe, c'est pas beau mais ça [saigne presque plus](severe_bleeding:no,bleeding)
    - moi [blessé](injured) la main, ça gonfle, je peux pas fermer
    - je me suis niqué la cheville, je peux plus poser le pied
    - elle a une coupure assez profonde au doigt, je sais pas s'il faut des points
    - je me suis fait un coup au tibia et y a une grosse boule bleue
    - je me suis croqué le pied, ça fait un mal de chien
    - allô oui, c'est pour savoir, mon poignet est tout bleu depuis que je l'ai tapé, je dois faire une radio
    - heu on chahutait et mon frère s'est retourné le pouce
    - elle s'est fait mal, je sais pas trop où, au pied je crois, elle sautille
    - j'ai une [entaille](bleeding) au mollet, je me suis accroché à un truc, ça bâille un peu
    - il s'est pris un coup de coude par accident, il a un œil au beurre noir
    - je me suis arraché l'ongle, c'est dégueulasse, ça pulse
    - j'ai soulevé la petite par la main et depuis son bras pendouille
    - mon mari est revenu avec la tête ouverte, il dit que c'est rien, qu'il s'est cogné
    - ma rotule est partie sur le côté, je la vois, ça fait super mal
    - j'ai bobo à mon genou, il y a [du sang](bleeding) un peu, je l'ai cogné
    - je sais pas si c'est cassé ou foulé mais je peux plus tourner la main
    - ouais c'est mon petit frère, il s'est éclaté le doigt, il est tout noir
    - elle s'est fait un gnon au front, ça gonfle à vue d'œil
    - j'ai forcé et ça a claqué dans le bras, j'ai une boule
    - mon collier s'est accroché et j'ai le lobe de l'oreille déchiré
- intent: C02.08.04
  metadata: {departure: "2110", vital: true, signs: [weapon_wound, cardiac_arrest], place: unsaid, attack: "yes", style: notes}
  examples: |
    - balle thorax, [ACR](cardiac_arrest)
    - vict de [tirs](shooting) ne [respire plus](breathing:no)
- intent: C02.08.04
  metadata: {departure: "2110", vital: true, signs: [weapon_wound, cardiac_arrest], place: street, attack: "yes", style: speech}
  examples: |
    - on a tiré sur un gars dans sa voiture, au feu, il a un trou dans la poitrine, il [respire plus](breathing:no)
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "yes", style: asr}
  examples: |
    - on lui a [tirer dessus](shooting) il a une bal dans le ventre
    - il a pris un coût de fusil dans la jambe
    - mon ami est [blessé par balles](weapon_wound,shooting,injured) venez vite
    - le [coup de feu](shooting) est parti elle est touché à l'épaule
    - mon frère a [reçu une balle dans](weapon_wound) la cuisse il [saigne](bleeding) il [saigne](bleeding)
    - quelqu'un lui a tiré de su avec un pistolet
    - elle est [blessée par arme](weapon_wound,injured) a feux
    - il a pris de la chevreau tine dans le dos
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "yes", style: bare}
  examples: |
    - On lui a [tiré dessus](shooting).
    - Il a reçu une balle.
    - [blessé par balle](weapon_wound,shooting,injured)
    - J'ai été touché par un tir.
    - Elle a [pris une balle dans](weapon_wound) l'épaule.
    - [plaie par arme à feu](shooting,weapon_wound,bleeding)
    - Il s'est fait canarder, il est touché.
    - Une balle perdue l'a atteinte.
    - Quelqu'un a tiré sur mon frère.
    - Il a de la chevrotine dans le ventre.
    - La balle lui a traversé la cuisse.
    - Il s'est pris une bastos.
    - Le revolver est parti, elle est [blessée](injured).
    - Il a été [blessé](injured) d'un [coup de fusil](shooting).
    - On [a fait feu](shooting) sur elle.
    - Ils lui ont logé une balle dans la jambe.
    - Je me suis fait [tirer dessus](shooting).
    - Le policier a été atteint par balle.
    - [blessure par balle](weapon_wound,injured) au thorax
    - Il est [criblé de balles](shooting).
    - [Un coup de feu](bursts:no,shooting) l'a [blessé](injured).
    - Elle a été touchée par deux balles.
    - victime d'un tir
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "yes", style: notes}
  examples: |
    - [plaie](bleeding) balistique cuisse, orifice entrée + sortie
    - coup parti en nettoyant carabine, pied
    - [BLESSE](injured) ARME A FEU EPAULE
    - Homme de [38 ans](age), deux impacts de 9 mm dans le dos, [conscient](conscious).
    - GSW bras, garrot en place
    - [vict](injured) 22LR mollet
    - [H 30a](age) plombs thorax tiré par tiers
    - [blessure](injured) balle fesse, déposé par amis
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "yes", style: pairs}
  examples: |
    - Il a pris une balle de revolver dans l'œil.
    - Ce n'est pas un couteau, il a été [blessé par balle](weapon_wound,shooting,injured).
    - Il s'est tiré une balle dans le pied en nettoyant son arme.
    - Ce n'étaient pas des pétards, mon ami a une balle dans le bras.
    - Il ne chassait pas, on lui a [tiré dessus](shooting) exprès.
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "yes", style: report}
  examples: |
    - Un adolescent grièvement [blessé par arme à feu](shooting,weapon_wound,injured)
    - La balle s'est logée près de la colonne vertébrale.
    - Il tire sur son rival et le [blesse](injured) à l'abdomen
    - Un quadragénaire visé par plusieurs [coups de feu](shooting) a été atteint au bras.
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "yes", style: speech}
  examples: |
    - je suis touché, je me suis pris une balle, j'ai chaud dans le côté
    - elle a reçu [un coup de feu](bursts:no,shooting), je vois le trou sous la clavicule
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: speech}
  examples: |
    - un mec est entré [dans le bar](place:public_building), il a tiré sur un client et il est ressorti, le client est touché au ventre
    - au stand de tir, un adhérent s'est mis une cartouche dans la cuisse en dégainant
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: home, attack: "yes", style: report}
  examples: |
    - Il [blesse](injured) son ami en manipulant un pistolet [dans son salon](place:home)
    - Un père de famille a reçu une décharge de fusil sur le pas de sa porte.
    - Une femme atteinte par une balle perdue [dans sa chambre](place:home)
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: home, attack: "yes", style: speech}
  examples: |
    - mon mari rangeait sa carabine dans le cellier, il la croyait vide, il a le pied traversé
    - on a sonné, j'ai ouvert et on m'a tiré dans le genou, je suis dans mon entrée
    - mon frère il jouait avec le fusil de papa [dans la chambre](place:home) et ça a fait boum, il [saigne](bleeding) du ventre
    - le voisin a tiré à travers notre haie, mon fils a des plombs plein le dos
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: asr}
  examples: |
    - un jeune s'est fait [tirer dessus](shooting) à la cala chnikov [sur le parking](place:street) il est touché
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: notes}
  examples: |
    - [H 25a](age) [plaie par balle](weapon_wound,shooting,bleeding) abdo [VP](place:street), [tireur](shooting) en fuite
    - PAF thorax pied d'immeuble [1 vict](victims,injured)
    - tir depuis scooter, [1 blessé](victims,injured) jambe
    - 1 touché kalach parking, cs
    - jambisation cité, [H 22a](age), 2 genoux par balles
    - automobiliste [blessé](injured) par tir, à l'arrêt [VP](place:street)
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: report}
  examples: |
    - Un homme [blessé par balle](weapon_wound,shooting,injured) près d'un point de deal
    - Règlement de comptes : un trentenaire atteint aux jambes [en pleine rue](place:street)
    - [Un passant](place:street) a été touché par un projectile tiré d'une voiture.
    - La [victime](injured) a essuyé deux [tirs](shooting) [sur un parking](place:street), dont l'un l'a atteinte au thorax.
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: speech}
  examples: |
    - ils ont tiré sur mon cousin en bas du bloc, il a un trou dans le ventre, dépêchez-vous
    - j'ai entendu pan pan et y a un homme couché devant le tabac qui se tient la cuisse, il a pris une balle
    - wesh il s'est fait rafaler [sur le parking](place:street), il est touché au bras, il [saigne](bleeding)
    - une voiture a ralenti, le passager a sorti un calibre, le jeune [sur le trottoir](place:street) s'est écroulé
    - un monsieur tiré avec pistolet, mon ami [blessé](injured) l'épaule, on est [dans la rue](place:street)
    - je suis taxi, y a un homme qui titube sur l'avenue, il dit on m'a [tiré dessus](shooting), il a [du sang](bleeding) sur la chemise
    - un type à moto [a fait feu](shooting), mon voisin a été touché à la hanche devant le portail
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: work, attack: "yes", style: report}
  examples: |
    - Un armurier se [blesse](injured) d'un tir accidentel dans son atelier
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound, severe_bleeding], place: street, attack: "yes", style: speech}
  examples: |
    - ils l'ont [fumé](smoke) devant l'épicerie, deux balles, il est vivant, il [pisse le sang](severe_bleeding)
    - elle a pris un tir dans le cou [sur le trottoir](place:street), j'appuie, ça coule à flots
- intent: C02.08.05
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: speech}
  examples: |
    - il s'est [entaillé](bleeding) avec une vitre cassée, c'est profond, le sang sort par jets
    - la lame a dérapé, j'ai le poignet ouvert, c'est un accident, ça coule énormément
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: asr}
  examples: |
    - il a pris un cou de couteau dans le dos
    - elle s'est fait [poignardé](weapon_wound)
    - on l'a planter au ventre avec une lame
    - [blessé](injured) à l'arme blanche il a la gorge [entaillé](bleeding)
    - il a reçu plusieurs coût de couteau au thorax
    - ma copine s'est fait planté elle [a mal au](injured) ventre ça [saigne](bleeding)
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il a été [poignardé](weapon_wound).
    - Elle a [reçu un coup de couteau](weapon_wound).
    - [plaie par arme](weapon_wound,bleeding) blanche
    - On m'a planté.
    - Il s'est fait suriner.
    - [blessé](injured) à la machette
    - Il a une lame dans le dos.
    - On lui a tailladé la gorge.
    - coup de cutter au cou
    - Elle l'a lardé de coups de ciseaux.
    - Il a pris un coup de schlass.
    - Quelqu'un l'a [poignardée](weapon_wound) dans le dos.
    - Il a été [blessé](injured) d'un coup de sabre.
    - agression au couteau, [un blessé](victims,injured)
    - Elle a un poignard dans le ventre.
    - On a essayé de l'égorger, il est [entaillé](bleeding).
    - Une flèche lui a percé le torse.
    - Il s'est [pris un coup de poignard](weapon_wound).
    - victime de coups de couteau
    - On l'a frappé avec une hache.
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: notes}
  examples: |
    - [plaie](bleeding) pénétrante abdo arme blanche, éviscération
    - 3 coups d'Opinel dos, cs
    - tournevis planté thorax par tiers, laissé en place
    - Jeune homme [poignardé](weapon_wound) à l'omoplate, lame retirée.
    - arme blanche cou, compression en cours
    - [H 27a](age) [plaie](bleeding) thoracique soufflante couteau
    - coups de machette MS
    - ADO [POIGNARDE](weapon_wound) ABDOMEN
    - carreau d'arbalète ds épaule
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Ce n'est pas une balle, il a été [blessé](injured) au couteau.
    - Je me suis fait planter, un coup de lame.
    - Il ne l'a pas seulement menacé, il lui a [donné un coup de couteau](weapon_wound).
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: report}
  examples: |
    - Un homme entre la vie et la mort après un coup de couteau
    - La [victime](injured) présentait quatre [plaies par arme](weapon_wound,bleeding) blanche.
    - Il plante une fourchette à viande dans le thorax de son invité
    - Un trentenaire a eu la carotide frôlée par un coup de cutter.
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: speech}
  examples: |
    - je croyais que c'était un coup de poing mais il m'a [mis un coup de couteau](weapon_wound), j'ai un trou sous les côtes
    - mon ami couteau dans le ventre, un homme il a fait ça, venez
    - ils l'ont charcuté, il a des coups de lame sur les bras et la poitrine
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: public_building, attack: "no", style: report}
  examples: |
    - Un voyageur [poignardé](weapon_wound) dans le hall de la gare, l'auteur interpellé
    - Un consommateur reçoit un coup de couteau [dans un bar](place:public_building)
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: public_building, attack: "no", style: speech}
  examples: |
    - [au lycée](place:public_building), un élève a [reçu un coup de couteau](weapon_wound) dans le couloir, au flanc
    - [dans la discothèque](place:public_building) y a un client qui s'est fait ouvrir le ventre avec une bouteille cassée
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: home, attack: "no", style: speech}
  examples: |
    - mon coloc s'est [pris un coup de couteau](weapon_wound) de cuisine par un invité, le manche dépasse, on est [dans le salon](place:home)
    - y a mon voisin sur son palier qui a été [poignardé](weapon_wound), il se tient la poitrine
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "no", style: asr}
  examples: |
    - un mec s'est [pris des coups de coûteau](weapon_wound) [dans la rue](place:street)
    - y a un jeune poignarder [devant la gare](place:street)
    - on m'a mis un coup de ma chette [sur le parking](place:street)
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "no", style: notes}
  examples: |
    - PAB flanc G [H 19a](age) [VP](place:street) auteur parti
    - coup de couteau thorax sortie de boîte, sur trottoir
    - planté cuisse [devant la gare](place:street)
    - tesson ds le cou, agression square
    - 2 [plaies](bleeding) couteau lombaires, [abribus](place:street), cs
    - [vict](injured) égorgement partiel rue, parle
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "no", style: report}
  examples: |
    - Un lycéen [poignardé](weapon_wound) devant son établissement
    - Un différend se règle au couteau sur les quais : [un blessé grave](victims,injured)
    - L'homme a été frappé d'un coup de hachette [en pleine rue](place:street).
    - Un jeune de [20 ans](age) lardé de coups de lame [dans un jardin public](place:street)
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "no", style: speech}
  examples: |
    - mon pote vient de se faire planter, on est devant le kebab, c'est dans le ventre, le mec est parti
    - y a un homme [sur le trottoir](place:street) il dit qu'il a pris un coup de lame, il a le dos tout rouge
    - ils lui ont [mis un coup de machette](weapon_wound) sur le bras au city stade et ils ont filé
    - heu une fille s'est fait taillader le visage au cutter à l'arrêt de tram
    - on m'a piqué avec un couteau pour ma sacoche, je suis sous le pont, j'ai un trou au côté
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "either", style: speech}
  examples: |
    - il vient de planter [un passant](place:street) et il est toujours [dans la rue](place:street) avec son couteau
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound, severe_bleeding], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a pris un coup de surin dans la cuisse, ça gicle, je fais un garrot avec quoi
    - elle a été [poignardée](weapon_wound) plusieurs fois, elle baigne dans son sang
- intent: C02.08.05
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il s'est empalé sur une grille.
    - Une tige lui transperce l'abdomen.
- intent: C02.08.05
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a voulu escalader la grille et la pique lui est rentrée dans la cuisse, il est embroché dessus
    - elle a un fer à béton qui lui traverse le flanc, on y touche pas hein
- intent: C02.08.05
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: street, attack: "no", style: report}
  examples: |
    - Un adolescent s'empale sur la clôture du parc
- intent: C02.08.05
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - pied coupé tesson plage, peu [de sang](bleeding)
    - piqûre seringue abandonnée parc
- intent: C02.08.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai marché sur du vert cassé j'ai un morceau dans le pied
    - je me suis enfoncé un clou dans le talon euh pas profond
- intent: C02.08.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai marché sur un clou.
    - Il s'est coupé avec un tesson.
    - Elle a du verre dans le talon.
    - Je me suis piqué avec une aiguille.
    - coupure par lame de rasoir
    - Le barbelé lui a déchiré le mollet.
- intent: C02.08.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - clou rouillé plante pied
    - [plaie](bleeding) cutter superficielle accidentelle
    - aiguille à coudre cassée ds doigt
- intent: C02.08.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai marché sur une punaise rouillée, enfin un clou, je suis pas à jour du tétanos
    - mon fils s'est fait une estafilade avec son canif, c'est pas profond
    - j'ai un bout de verre planté sous le pied, tout petit, j'arrive pas à le sortir
- intent: C02.08.06
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: asr}
  examples: |
    - piqué par une guêpe il arrive plus a [respiré](breathing)
- intent: C02.08.06
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - Piqué par un frelon, il [suffoque](breathing_distress).
    - piqûre de guêpe, [détresse respiratoire](breathing_distress)
- intent: C02.08.06
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Une guêpe l'a piqué, il est allergique et [respire très mal](breathing_distress).
- intent: C02.08.06
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a bu dans sa canette, y avait une guêpe, piqué dans la gorge, il [arrive plus à respirer](breathing_distress)
    - elle s'est fait piquer par une abeille et là ça siffle, elle [cherche son air](breathing_distress)
- intent: C02.08.06
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le taureau l'a encorné, il se vide.
    - Mordue par un pitbull, elle [saigne énormément](severe_bleeding,bleeding).
- intent: C02.08.06
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: notes}
  examples: |
    - morsures délabrantes rottweiler, [hémorragie](severe_bleeding)
    - encorné aine, [saigne](bleeding) +++
- intent: C02.08.06
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: speech}
  examples: |
    - notre staff s'est jeté sur ma mère dans la cour, il lui a déchiqueté le bras, ça [saigne énormément](severe_bleeding,bleeding)
- intent: C02.08.06
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: street, attack: "no", style: report}
  examples: |
    - Un surfeur mordu par un requin [perd beaucoup de sang](severe_bleeding,bleeding)
- intent: C02.08.06
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: asr}
  examples: |
    - il fait un choc ana phylactique après une piqûre de frelon
- intent: C02.08.06
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - choc [anaphylactique](other_distress) piqûre frelon asiatique
    - piqûre abeille, allergique, Quincke, Anapen fait
- intent: C02.08.06
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - il est allergique aux frelons et il vient d'être piqué, il gonfle de partout, la langue aussi
    - depuis la morsure de la vipère elle est grise, elle vomit, elle est en état de choc
- intent: C02.08.06
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: street, attack: "no", style: report}
  examples: |
    - Piqué par un frelon, un cycliste fait un choc allergique au bord de la route
- intent: C02.08.06
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un pitt bulle a mordu un enfant [dans le parc](place:street)
    - ma fille a touché une mais duse [sur la plage](place:street)
- intent: C02.08.06
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une méduse l'a brûlée à la plage.
    - Un molosse a mordu un joggeur.
    - piqûre de vive sur le sable
    - [Un passant](place:street) s'est fait mordre.
- intent: C02.08.06
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - morsure chien errant mollet [VP](place:street)
    - envenimation vipère chemin, oedème cheville, cs
    - piqûres multiples hyménoptères aire de pique-nique, [respire bien](normal_breathing,breathing)
    - enf mordu joue parc par malinois
    - cnidaire, [brûlure](burn) thorax baigneur sorti de l'eau
    - cycliste mordu chien de ferme, chemin
- intent: C02.08.06
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une promeneuse attaquée par deux patous
    - Un écolier mordu au visage par un chien sans laisse
    - Des marcheurs ont été assaillis par un essaim de frelons.
    - Un sanglier charge et [blesse](injured) un cueilleur en forêt
    - Une fillette mordue par une vipère lors d'un pique-nique
    - Un spectateur bousculé et [blessé](injured) par une vachette dans les rues
    - Des baigneurs piqués par des physalies
    - Une randonneuse a été encornée légèrement par une vache.
- intent: C02.08.06
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - je courais le long du canal et un berger allemand m'a croqué la fesse, le maître est là
    - mon fils a mis la main dans un muret sur le chemin, un serpent l'a mordu, y a deux points et ça enfle
    - on est [sur la plage](place:street), ma femme a marché sur un oursin ou une vive, [elle hurle](conscious)
    - un clébard a sauté sur une gamine [au square](place:street), elle a le bras lacéré
    - un chien il a mangé ma jambe [dans la rue](place:street), petit peu sang
    - un cygne a attaqué mon père au bord de l'étang, il a la main abîmée
    - on était au pré avec les enfants, un cheval a mordu ma fille à l'épaule par-dessus la clôture
    - j'ai marché sur un nid de guêpes dans le bois, j'ai une quinzaine de piqûres, je [respire normalement](normal_breathing,breathing)
    - y a un livreur qui vient de se faire choper le mollet par un chien [sur le trottoir](place:street)
- intent: C02.08.06
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - facteur mordu en tournée
    - éleveur coup de pied de vache genou
- intent: C02.08.06
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Un soigneur mordu par un singe au zoo
    - Un éleveur a été chargé par son bélier dans la bergerie.
- intent: C02.08.06
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - je suis à la ferme, notre vacher s'est fait bousculer et piétiner le pied par une génisse
    - une palefrenière a pris une ruade dans la cuisse en curant le box
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je me suis fait mordre par un chient à la main
    - elle a été piqué par un frelon à ziatique ça gonfle un peu
    - il s'est fait mordre par une vie père
    - le chat m'a griffer la paupière
    - j'ai une pique sûre de guêpe au pied
    - mon fils s'est fait mort dre par le chien
    - j'ai été piquer par une à raignée ça enfle
    - une abeille l'a piqué le d'art est resté
    - j'ai [une mort](victims) sûre de chat qui s'infecte
    - un serre pend m'a mordu le doigt
    - il s'est fait piqué par des guêpe ça va il a juste mal
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un chien m'a mordu.
    - Elle a été piquée par une guêpe.
    - Le chat l'a griffée.
    - morsure de vipère
    - Un serpent lui a mordu la cheville.
    - piqûre de frelon
    - Je me suis fait piquer par une abeille.
    - Il a été mordu par un rat.
    - Une araignée m'a piquée.
    - Le cheval lui a donné un coup de sabot.
    - J'ai une tique dans le cou.
    - Un scorpion l'a piqué.
    - Le roquet lui a chopé le mollet.
    - morsure de chien
    - Elle a touché des chenilles processionnaires.
    - Son hamster lui a mordu le doigt.
    - Un taon m'a piqué.
    - Elle s'est fait mordre par une couleuvre.
    - Le perroquet lui a pincé l'oreille.
    - morsure de chauve-souris
    - L'âne l'a mordue.
    - Les abeilles l'ont piqué partout.
    - Le chien du voisin a mordu mon fils.
    - Un renard l'a mordu.
    - Elle est couverte de piqûres de fourmis.
    - Mon chiot m'a mordu au sang.
    - griffure de chat à l'œil
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - morsure chat index, inflammatoire
    - piq guêpe x2 pas d'ATCD allergique
    - morsure NAC iguane
    - envenimation scorpion, dlr locale
    - Morsure de chien à l'avant-bras, animal vacciné, [plaies](bleeding) punctiformes.
    - tique + rougeur
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Une guêpe l'a piqué, il n'est pas allergique et [respire bien](normal_breathing,breathing).
    - Le chien a aboyé puis m'a mordu.
    - Ce n'est pas une égratignure, le chien l'a mordu.
    - Je ne veux pas qu'on enlève le nid, j'appelle parce que je suis piqué.
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai voulu séparer deux chiens et j'ai pris un croc dans la main
    - une bestiole m'a piqué, je sais pas quoi, ça fait une grosse plaque chaude
    - heu mon fils s'est fait mordre par un lapin, ça [saigne](bleeding) un tout petit peu
    - mon python m'a attrapé l'avant-bras, il a lâché, j'ai plein de petits trous
    - j'ai marché pieds nus sur un bourdon, j'ai le pied tout enflé
    - le toutou il m'a mordu la joue, ça pique
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - morsure chien de la famille main, superficielle
    - piqûre guêpe bras [ds son jardin](place:home), réaction locale
    - griffures chat [dom](place:home), main gonflée
    - mordu par son furet, [à la maison](place:home)
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un collectionneur mordu par sa mygale [dans son appartement](place:home)
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - notre chien a pincé la petite à la main quand elle a touché sa gamelle, y a deux trous
    - je me suis fait piquer par une guêpe [dans ma cuisine](place:home), j'ai la main comme un gant de boxe, je [respire bien](normal_breathing,breathing)
    - mon chat m'a mordue hier en lui donnant son cachet, ça devient rouge et chaud
    - y avait une scolopendre [dans mon lit](place:home), elle m'a mordu l'orteil, ça brûle
    - mon mari a dérangé des frelons dans notre cabanon, trois piqûres, il a juste mal
- intent: C02.08.07
  metadata: {departure: "2114", vital: true, signs: [hanging], place: unsaid, attack: "no", style: bare}
  examples: |
    - [Bébé](infant) s'est étranglé avec un cordon.
    - strangulation accidentelle
    - Son écharpe s'est prise et l'étrangle.
    - L'enfant [est pendu](hanging) par sa capuche.
    - La laisse s'est serrée autour de son cou.
    - [pendaison](hanging) accidentelle d'un enfant
- intent: C02.08.07
  metadata: {departure: "2114", vital: true, signs: [hanging], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il ne voulait pas se pendre, la corde s'est serrée en jouant.
- intent: C02.08.07
  metadata: {departure: "2114", vital: true, signs: [hanging], place: home, attack: "no", style: asr}
  examples: |
    - le petit s'est étranglé avec le cordon du store [de sa chambre](place:home)
- intent: C02.08.07
  metadata: {departure: "2114", vital: true, signs: [hanging], place: home, attack: "no", style: notes}
  examples: |
    - enf 2a cou pris cordon de store, décroché, [cyanosé](breathing_distress)
    - strangul accidentelle barrière de lit, PA [dom](place:home)
- intent: C02.08.07
  metadata: {departure: "2114", vital: true, signs: [hanging], place: home, attack: "no", style: speech}
  examples: |
    - il jouait avec la corde de la balançoire [dans le jardin](place:home), elle s'est enroulée autour de son cou, [il est violet](breathing_distress)
    - j'ai trouvé ma fille avec la ficelle du rideau serrée à la gorge, je l'ai enlevée, elle râle
    - le collier d'ambre du [bébé](infant) s'est accroché au lit, ça l'a étranglé
- intent: C02.08.07
  metadata: {departure: "2114", vital: true, signs: [hanging], place: street, attack: "no", style: report}
  examples: |
    - Un enfant étranglé par la lanière de son casque sur un toboggan
- intent: C02.08.07
  metadata: {departure: "2114", vital: true, signs: [hanging], place: work, attack: "no", style: report}
  examples: |
    - L'écharpe d'une ouvrière se prend dans un axe et l'étrangle
- intent: C02.08.08
  metadata: {departure: "2110", vital: true, signs: [choking, cardiac_arrest], place: unsaid, attack: "no", style: notes}
  examples: |
    - [ACR](cardiac_arrest) sur fausse route
    - étouffement aliment, effondré, ne [ventile plus](breathing:no)
- intent: C02.08.08
  metadata: {departure: "2110", vital: true, signs: [choking, cardiac_arrest], place: unsaid, attack: "no", style: speech}
  examples: |
    - il s'est étouffé en mangeant et maintenant il est tombé, il [respire plus](breathing:no) du tout
    - le morceau est pas sorti, elle est toute molle, sa [poitrine se soulève plus](breathing:no)
- intent: C02.08.08
  metadata: {departure: "2110", vital: true, signs: [choking, cardiac_arrest], place: public_building, attack: "no", style: report}
  examples: |
    - Un client en [arrêt cardiaque](cardiac_arrest) après s'être étouffé [au restaurant](place:public_building)
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: unsaid, attack: "no", style: asr}
  examples: |
    - il c'est étouffé avec de la viande ça sort pas
    - elle fait une fosse route [elle devient bleu](breathing_distress)
    - mon [bébé s'étouffe](choking,infant) il a un truc dans la gorge
    - il a avalé de travers une caca huète l'air passe plus
    - [elle s'étouffe](choking) en mangeant j'ai essayé aime lich
    - papa s'étrangle avec un bout de steak il peut plus parlé
    - elle a un bon bon [coincé dans](stuck) la gorge elle respire pas bien du tout
    - il c'est mis un jouet dans la bouche il étouffe
    - au secours elle s'et touffe avec du pain
    - mamie a avaler de travers [elle devient violette](breathing_distress)
    - il a un os coincé [il s'étouffe](choking) [il s'étouffe](choking)
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: unsaid, attack: "no", style: bare}
  examples: |
    - [Il s'étouffe](choking) avec un morceau de viande.
    - Elle a avalé de travers et [suffoque](breathing_distress).
    - fausse route
    - Mon [bébé s'étouffe](choking,infant) avec un jouet.
    - Une cacahuète lui bloque la respiration.
    - [obstruction totale](choking) des voies aériennes
    - Il s'étrangle avec un noyau.
    - [Elle s'étouffe](choking) en mangeant.
    - Un bonbon l'empêche de respirer.
    - étouffement par corps étranger
    - Papi s'étouffe avec son dentier.
    - Un os lui obstrue la gorge.
    - Elle [suffoque](breathing_distress), un raisin [est coincé](stuck).
    - Il a fait une fausse route, il bleuit.
    - enfant qui s'étouffe en mangeant
    - Une olive l'étouffe.
    - Sa bouchée [est bloquée](stuck), il [suffoque](breathing_distress).
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: unsaid, attack: "no", style: notes}
  examples: |
    - inhalation CE, stridor, tirage
    - sd de pénétration cacahuète 3a, lutte pour respirer
    - étouffement mochi [F 80a](age), [cyanose](breathing_distress)
    - OBVA [nourrisson](infant), Mofenson en cours
    - FAUSSE ROUTE NE TOUSSE PLUS
    - Obstruction brutale pendant le repas, mains à la gorge, aphone.
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il a avalé une bille et ne [peut plus respirer](breathing_distress).
    - Le morceau n'est pas ressorti, elle étouffe.
    - Ce n'est pas son asthme, elle a un aliment coincé et étouffe.
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a avalé de travers, je lui tape dans le dos ça sort pas, il est tout rouge, violet même
    - enfant manger bonbon, bloqué, pas respirer, aidez-moi
    - c'est passé par le mauvais trou, elle arrive ni à tousser ni à parler
    - il s'étrangle avec son sandwich, j'ai fait Heimlich deux fois, rien
    - [elle s'étouffe](choking), c'est une tomate cerise, elle ouvre la bouche comme un poisson
    - il rigolait la bouche pleine et d'un coup plus rien, il se tient le cou, il panique
    - elle a aspiré le capuchon du stylo, ça siffle, l'air passe à peine
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: public_building, attack: "no", style: notes}
  examples: |
    - fausse route resto client [cyanosé](breathing_distress)
    - résidente EHPAD s'étouffe au dîner, claques ds le dos en cours
    - cantine enf grain de raisin coincé, aucun son
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: public_building, attack: "no", style: report}
  examples: |
    - Un convive s'étouffe lors du banquet des aînés
    - Un écolier victime d'une fausse route à la cantine, les voies respiratoires obstruées
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: public_building, attack: "no", style: speech}
  examples: |
    - ici la brasserie, un client s'étouffe avec son entrecôte, le serveur essaie de le faire cracher
    - c'est la crèche, un petit a un morceau de pomme coincé, [il ne pleure](conscious) pas, il bleuit
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: home, attack: "no", style: notes}
  examples: |
    - OVA totale [H 70a](age) à table [dom](place:home), Heimlich inefficace
    - BB s'étouffe bout de pain chaise haute, bleu
    - FR viande repas de famille [à la maison](place:home), ne parle plus
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: home, attack: "no", style: report}
  examples: |
    - Un [bébé s'étouffe](choking,infant) avec un morceau de ballon chez sa nourrice
    - Le réveillon vire au drame : une huître obstrue la trachée du grand-père, à la table familiale
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: home, attack: "no", style: speech}
  examples: |
    - on est à table [à la maison](place:home), mon père a un bout de rôti coincé, il se tient la gorge, y a aucun son
    - mon [bébé s'étouffe](choking,infant), il a pris un truc sur le tapis du salon, [il devient bleu](breathing_distress), je fais quoi
    - mamie s'est engouée avec sa brioche [dans la cuisine](place:home), l'air passe plus
    - ma petite sœur elle a mis une bille dans sa bouche [dans la chambre](place:home) et elle [peut plus respirer](breathing_distress)
    - allô, ma femme, on dînait [dans la cuisine](place:home), un bout de calamar, elle se lève, elle fait des gestes, elle [peut plus respirer](breathing_distress)
    - je suis nounou, [chez moi](place:home), le petit a un bouchon de feutre au fond de la gorge, il fait plus de bruit
    - son comprimé s'[est coincé](stuck), maman est [dans son lit](place:home), elle s'[asphyxie](breathing_distress), ses [lèvres sont bleues](breathing_distress)
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: work, attack: "no", style: speech}
  examples: |
    - à la pause [au bureau](place:work), [un collègue](place:work) s'étouffe avec un morceau de poulet, [il devient violet](breathing_distress)
- intent: C02.08.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il a fait une fausse route mais il a tout recracher ça va
- intent: C02.08.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai une arête dans la gorge.
    - Il a avalé de travers, c'est passé.
    - Elle a recraché le morceau coincé.
- intent: C02.08.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - FR levée, toux efficace, parle
    - gêne pharyngée os de poulet, [respire](breathing) nlmt
- intent: C02.08.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Le morceau est ressorti, elle n'étouffe plus.
- intent: C02.08.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il nous a fait peur avec un bout de pain, il l'a recraché, là il a repris des couleurs et [il parle](conscious)
    - j'ai une arête de travers depuis midi, je [respire bien](normal_breathing,breathing) mais ça gratte
- intent: C02.09.01
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "either", style: asr}
  examples: |
    - accident de chasse il a reçu du plomb dans le vente
- intent: C02.09.01
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "either", style: bare}
  examples: |
    - accident de chasse, [un blessé par balle](victims,weapon_wound,shooting,injured)
    - Un chasseur a touché son compagnon.
    - Il a reçu des plombs pendant la battue.
- intent: C02.09.01
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "either", style: notes}
  examples: |
    - acc chasse balle cuisse, battue sanglier
    - rabatteur plombé visage
    - ricochet, posté touché abdo, forêt
    - chasseur [blessé](injured) par son propre fusil, pied, en plaine
- intent: C02.09.01
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "either", style: pairs}
  examples: |
    - Il chassait, on lui a [tiré dessus](shooting) sans le vouloir.
- intent: C02.09.01
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "either", style: report}
  examples: |
    - Un traqueur atteint par un tir lors d'une battue au chevreuil
    - Ouverture de la chasse : un vététiste reçoit une volée de plombs
    - Il confond son compagnon de chasse avec un sanglier et le [blesse](injured)
- intent: C02.09.01
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "either", style: speech}
  examples: |
    - on est en battue, y en a un qui a tiré dans la traque, mon beau-frère a pris la balle dans la hanche
    - il a passé la clôture avec le fusil chargé, on chassait le faisan, il a le mollet en bouillie
    - je ramassais des champignons et un chasseur m'a plombé, j'en ai dans le cou
- intent: C02.09.01
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - chasseur entorse en battue, 0 tir
- intent: C02.09.01
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - on est à la chasse, mon père s'est tordu le genou dans une ornière, y a pas eu de tir
- intent: C02.09.02
  metadata: {departure: "2620", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un plongeur a pas fait ses pas liés il a des fourmis partout
- intent: C02.09.02
  metadata: {departure: "2620", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de plongée
    - Un plongeur est remonté trop vite.
    - accident de décompression
    - Elle a raté ses paliers.
- intent: C02.09.02
  metadata: {departure: "2620", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - ADD plongeur 40 m, paresthésies, sous O2
    - remontée panique, vertiges, bateau club
    - barotraumatisme après plongée bouteille
- intent: C02.09.02
  metadata: {departure: "2620", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un plongeur victime d'un accident de désaturation sur une épave
    - La palanquée a dû remonter en urgence, une plongeuse se plaignant de vertiges.
    - Malaise d'un plongeur à sa remontée d'une exploration à cinquante mètres
- intent: C02.09.02
  metadata: {departure: "2620", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - on rentre de plongée, mon binôme a des fourmis dans les jambes et des plaques sur le ventre
    - je suis moniteur, une élève a fait une remontée ballon de vingt-cinq mètres, elle [a mal aux](injured) épaules
    - il est sorti de l'eau y a vingt minutes, plongée à trente-cinq mètres, et là il a la tête qui tourne et une oreille sourde
- intent: C02.09.02
  metadata: {departure: "2620", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - un apnéiste a fait une syncope en remontant, on l'a hissé sur le zodiac, il revient pas à lui
- intent: C02.09.03
  metadata: {departure: "2570", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - accident de spé léo il est [blessé](injured) au fond de la grotte
- intent: C02.09.03
  metadata: {departure: "2570", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un spéléologue est [blessé](injured) sous terre.
    - Ils [sont bloqués](stuck) dans un gouffre.
    - secours spéléo
- intent: C02.09.03
  metadata: {departure: "2570", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - spéléo fracture jambe à -120
    - 3 spéléos bloqués par crue siphon
    - équipe non ressortie de l'aven, retard 6 h
- intent: C02.09.03
  metadata: {departure: "2570", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Quatre spéléologues piégés par la montée des eaux
    - Un explorateur s'est [blessé](injured) à trois cents mètres sous terre.
    - Une spéléologue immobilisée par une fracture dans un réseau souterrain
- intent: C02.09.03
  metadata: {departure: "2570", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - je viens de ressortir de la grotte pour avoir du réseau, mon équipier s'est cassé la cheville après le deuxième puits
    - il [est coincé](stuck) dans une étroiture à deux heures de l'entrée de la cavité
    - mon mari est parti sous terre avec son club ce matin, ils devaient sortir du gouffre à cinq heures, toujours personne
- intent: C02.09.04
  metadata: {departure: "2520", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - trauma poignet ski, attend au [pied des pistes](terrain:ski_base)
    - luge [front de neige](terrain:ski_base) enf jambe
- intent: C02.09.04
  metadata: {departure: "2520", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - on est en [bas des pistes](terrain:ski_base), devant les caisses, mon mari est redescendu mais son épaule est démise
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - il est tombé en ce qui sur la [piste noire](terrain:ski_slope) il [a mal au](injured) genou
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Il s'est cassé la jambe au [ski](terrain:ski_slope).
    - collision entre [skieurs](terrain:ski_slope)
    - Elle a chuté en [snowboard](terrain:ski_slope).
    - accident de [ski](terrain:ski_slope)
    - Une [skieuse](terrain:ski_slope) s'est tordu le genou.
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [skieur](terrain:ski_slope) [piste rouge](terrain:ski_slope) genou LCA ?
    - [hors piste](terrain:ski_slope) épaule luxée
    - collision 2 [skieurs](terrain:ski_slope) [piste verte](terrain:ski_slope), nez + poignet
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], facts: ["terrain:ski_slope"], place: street, attack: "no", style: notes}
  examples: |
    - snow contre pylône, cs, dlr côtes
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un [skieur](terrain:ski_slope) percute un canon à neige
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], facts: ["terrain:ski_slope"], place: street, attack: "no", style: report}
  examples: |
    - Une fondeuse s'est fracturé le poignet sur le domaine nordique.
    - Un freerider termine contre un sapin
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - ma fille s'est fait rentrer dedans sur la [piste bleue](terrain:ski_slope), elle [a mal à la](injured) cuisse, elle peut pas rechausser
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], facts: ["terrain:ski_slope"], place: street, attack: "no", style: speech}
  examples: |
    - on est en peau de phoque, mon collègue a pas déchaussé et son tibia a cassé
    - mon pote s'est mis une boîte au snowpark, il a l'épaule sortie
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - on est en rang donnée ma femme s'est cassé la cheville sur le [sentier](terrain:trail)
    - un [randonneur](terrain:trail) est [blessé](injured) sur le g r vingt il peut plus avancer
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une [randonneuse](terrain:trail) s'est foulé la cheville.
    - accident de [randonnée](terrain:trail)
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], facts: ["terrain:trail"], place: street, attack: "no", style: bare}
  examples: |
    - Il s'est [blessé](injured) sur le GR.
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [rando](terrain:trail) [F 58a](age) cheville, [sentier](terrain:trail), ne peut plus marcher
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], facts: ["terrain:trail"], place: street, attack: "no", style: notes}
  examples: |
    - marcheur genou bloqué sous le col
    - traileur [blessé](injured) pierrier balise 12
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], facts: ["terrain:trail"], place: street, attack: "no", style: report}
  examples: |
    - Une marcheuse [blessée](injured) à la jambe sur le chemin des crêtes
    - Un pèlerin s'est fait une entorse dans la descente du col.
    - Un groupe de marcheurs donne l'alerte pour l'un des siens, [blessé](injured) au genou sur le plateau.
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], facts: ["terrain:trail"], place: street, attack: "no", style: speech}
  examples: |
    - on fait le tour du lac à pied, en montagne, ma femme s'est tordu la cheville, on pourra pas redescendre
    - on est en raquettes, une dame du groupe s'[est bloqué](stuck) le genou vers l'alpage
    - on marchait vers la cabane, au-dessus de l'alpage, mon fils s'est ouvert la jambe sur un rocher
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - heu on est en [rando](terrain:trail) au-dessus du refuge, mon père a glissé dans les cailloux, il a le poignet cassé
    - on est sur le [sentier](terrain:trail) balisé jaune, à une heure du parking, mon amie a le genou qui a lâché dans la descente
- intent: C02.09.04
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - on [est coincé](stuck) sur la via fait rata mon ami est [blessé](injured)
- intent: C02.09.04
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un [alpiniste](terrain:mountain) s'est [blessé](injured).
    - accident de montagne
    - Notre [cordée](terrain:mountain) [est bloquée](stuck) sur l'arête.
    - Elle [est coincée](stuck) dans la [via ferrata](terrain:mountain).
- intent: C02.09.04
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [cordée](terrain:mountain) épuisée 3200 m, [1 blessé](victims,injured) main
    - chute de pierres voie d'escalade, grimpeur touché épaule
- intent: C02.09.04
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Deux grimpeurs bloqués en [paroi](terrain:mountain), l'[un blessé](victims,injured) à la main
    - Un cristallier a été touché à la jambe par un bloc, en haute montagne.
- intent: C02.09.04
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - on [est bloqués](stuck) dans la face, la corde [est coincée](stuck), la nuit tombe
    - mon second a pris une pierre sur le bras au relais, on peut plus grimper
    - on est sous le sommet, sur le névé, ma compagne s'est planté un crampon dans le mollet, on peut pas descendre
- intent: C02.09.04
  metadata: {departure: "2561", vital: true, signs: [high_fall], place: street, attack: "no", style: bare}
  examples: |
    - Un grimpeur a chuté de la [paroi](terrain:mountain).
    - Il est tombé dans une [crevasse](terrain:mountain).
- intent: C02.09.04
  metadata: {departure: "2561", vital: true, signs: [high_fall], place: street, attack: "no", style: notes}
  examples: |
    - [alpiniste](terrain:mountain) dévissé 50 m couloir nord
    - chute [crevasse](terrain:mountain) [glacier](terrain:mountain) 15 m
    - grimpeur retour au sol 10 m falaise
- intent: C02.09.04
  metadata: {departure: "2561", vital: true, signs: [high_fall], place: street, attack: "no", style: report}
  examples: |
    - Un guide fait une [chute de cent mètres](height) dans un couloir glaciaire
    - Un pont de neige a cédé, précipitant l'[alpiniste](terrain:mountain) au fond d'une [crevasse](terrain:mountain).
- intent: C02.09.04
  metadata: {departure: "2561", vital: true, signs: [high_fall], place: street, attack: "no", style: speech}
  examples: |
    - mon compagnon de [cordée](terrain:mountain) a dévissé, il est trente mètres plus bas sur une vire
    - il a déroché sous le sommet, je le vois tout en bas de la barre rocheuse
- intent: C02.09.04
  metadata: {departure: "2562", vital: false, signs: [], facts: ["terrain:canyon"], place: street, attack: "no", style: asr}
  examples: |
    - on fait du cagnoning il s'est cassé la jambe dans les gorges
- intent: C02.09.04
  metadata: {departure: "2562", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de [canyoning](terrain:canyon)
    - Elle s'est [blessée](injured) dans le [canyon](terrain:canyon).
- intent: C02.09.04
  metadata: {departure: "2562", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [canyon](terrain:canyon) saut vasque, tassement, cs
- intent: C02.09.04
  metadata: {departure: "2562", vital: false, signs: [], facts: ["terrain:canyon"], place: street, attack: "no", style: notes}
  examples: |
    - canyoniste cheville après toboggan
- intent: C02.09.04
  metadata: {departure: "2562", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une vacancière se [blesse](injured) en descendant un [canyon](terrain:canyon)
- intent: C02.09.04
  metadata: {departure: "2562", vital: false, signs: [], facts: ["terrain:canyon"], place: street, attack: "no", style: report}
  examples: |
    - Un moniteur s'est luxé l'épaule dans une cascade des gorges.
- intent: C02.09.04
  metadata: {departure: "2562", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - on descend le [canyon](terrain:canyon), y en a une qui a sauté et touché le fond, la jambe est cassée, elle est hors de l'eau
- intent: C02.09.05
  metadata: {departure: "2550", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un para pente s'est posé dans les arbres le pilote est accroché
- intent: C02.09.05
  metadata: {departure: "2550", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un parapentiste est accroché dans un arbre.
    - accident de deltaplane
    - Le parachutiste a mal atterri.
- intent: C02.09.05
  metadata: {departure: "2550", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - parapente branché, pilote [indemne](injured:no)
    - para atterrissage dur, dlr lombaires
    - delta crash au déco, pilote parle
    - paramoteur posé brutal champ, cheville
- intent: C02.09.05
  metadata: {departure: "2550", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un vélideltiste rate son décollage
    - Rabattu par une rafale, le parapentiste a fini sa course dans un chêne.
- intent: C02.09.05
  metadata: {departure: "2550", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un parapente pendu dans les sapins au-dessus de chez le fromager, le gars fait des signes
    - sur la zone de saut un élève s'est posé vent arrière, il a le fémur déformé
- intent: C02.09.05
  metadata: {departure: "2550", vital: true, signs: [high_fall], place: street, attack: "no", style: bare}
  examples: |
    - Son parachute ne s'est pas ouvert.
    - Un parapente s'est écrasé.
- intent: C02.09.05
  metadata: {departure: "2550", vital: true, signs: [high_fall], place: street, attack: "no", style: report}
  examples: |
    - Un adepte du wingsuit s'écrase à flanc de montagne
- intent: C02.09.05
  metadata: {departure: "2550", vital: true, signs: [high_fall], place: street, attack: "no", style: speech}
  examples: |
    - sa voile s'est mise en torche, il est [tombé comme une pierre de cinquante mètres](height) dans le pré
- intent: C02.09.06
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - il a un âme son planté dans le doigt on pêche au bord du lac
- intent: C02.09.06
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Il a un hameçon dans la joue.
    - Un pêcheur s'est [blessé](injured) avec sa gaffe.
    - accident de pêche
- intent: C02.09.06
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - hameçon triple paupière, bord d'étang
    - pêcheur à pied [entaille](bleeding) rochers
    - pêche en bord de mer, plomb de ligne ds l'arcade
- intent: C02.09.06
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un carpiste se plante un hameçon dans la main
    - Concours de pêche : un participant [blessé](injured) à l'œil par un leurre
- intent: C02.09.06
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - en lançant mon copain m'a accroché l'oreille avec sa cuillère, l'ardillon est dedans, on est à l'étang
    - on pêchait la truite, mon oncle a ripé sur la berge, il est au sec mais il a la cheville tordue
- intent: C02.09.07
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: notes}
  examples: |
    - boxeur KO ne reprend pas connaissance
    - cavalière éjectée inco
- intent: C02.09.07
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - deux joueurs se sont tapé la tête sur un corner, y en a un qui [se réveille pas](conscious:no)
    - le cheval a refusé l'obstacle, elle est passée par-dessus, elle est [inconsciente](conscious:no) dans la carrière
- intent: C02.09.07
  metadata: {departure: "2116", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - mêlée effondrée, pilier tétraplégique ?
    - salto raté trampoline, ne bouge plus les jambes
- intent: C02.09.07
  metadata: {departure: "2116", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - après le plaquage il est [resté au sol](on_ground), il sent plus ses bras, on lui tient la tête
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il s'est [blessé](injured) au foute il a le genou qui a tourné
    - elle a fait une chute de chevale elle [a mal au](injured) bras
    - un joueur de rugby a la clavicule casser
    - ma fille s'est fait mal à la gym sur la poutre
    - au and ball il s'est retourné le doigt
    - il s'est cassé le poignet en skate borde
    - pendant le match il a pris un crampon dans le mollet
    - elle s'est cassé le bras au trempe oline
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il s'est [blessé](injured) en jouant au foot.
    - Elle est tombée de cheval.
    - Je me suis claqué au tennis.
    - accident de trampoline
    - Un rugbyman s'est luxé l'épaule.
    - Elle s'est fait une entorse au basket.
    - [blessure](injured) au judo
    - Il s'est viandé en skate.
    - La gymnaste a raté sa réception.
    - Le gardien s'est cassé un doigt.
    - Elle a chuté à la patinoire.
    - Son poney l'a désarçonnée.
    - accident de sport
    - Il s'est [blessé](injured) à l'entraînement.
    - Elle s'est tordu le genou en dansant.
    - Un joueur est [blessé](injured) sur le terrain.
    - chute de roller
    - Il s'est cassé le nez à la boxe.
    - Je me suis fait mal en courant le marathon.
    - accident d'équitation
    - Elle s'est [blessée](injured) sur un manège.
    - Il a pris la raquette dans les dents.
    - Il s'est [blessé](injured) en faisant du sport.
    - Elle s'est foulé le pouce au volley.
    - Le cheval l'a jetée à terre.
    - Il s'est fait un claquage au sprint.
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - trauma sport cheville badminton
    - claquage mollet squash
    - KO bref boxe, a récupéré
    - coup de crosse hockey, dents
    - chute BMX piste, poignet
    - Footballeuse de [22 ans](age), torsion du genou avec craquement en match.
    - équitation, pied écrasé à la chute, dégagée
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il a pris une balle de tennis dans l'œil.
    - Il a pris un coup de poing pendant son combat de boxe.
    - Le gardien a pris un tir en pleine figure, le ballon lui a cassé le nez.
    - Ce n'est pas une bagarre, ils se sont percutés pendant le match.
    - Il ne s'est pas noyé, il s'est tordu le doigt au water-polo.
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un talonneur sort sur civière, le genou touché
    - La patineuse s'est ouvert le menton à l'entraînement.
    - Un lutteur se démet le coude en tournoi
    - Un golfeur atteint à la tempe par une balle, sans perdre connaissance
    - Une fillette se casse le bras aux autos tamponneuses
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - [au gymnase](place:public_building) une fille s'est fait une entorse au basquette
    - il s'est déboîté l'épaule sur le tata mi au judo
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - hand gymnase entorse genou [F 17a](age)
    - dojo clavicule sur projection
    - muscu haltère s/ pied salle de sport
    - escalade bloc en salle, cheville
    - patinoire doigt coupé lame
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Un hockeyeur reçoit le palet en plein visage
    - Une basketteuse s'est rompu le tendon d'Achille au palais des sports.
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - on est [au gymnase](place:public_building), une volleyeuse est retombée sur le pied d'une autre, grosse entorse
    - c'est le club de karaté, un adhérent a pris un coup de pied dans le nez à l'entraînement
    - au parc de trampolines, un gamin s'est mal réceptionné, son genou est parti
    - pendant le match de mini-foot en salle il s'est déchiré l'ischio, il sait plus marcher
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - on est au stade un joueur s'est cassé le tibia perron et
    - elle est tombée du poney au club [elle pleure](conscious)
    - il s'est fait mal au tennis sur le cours il peut plus poser le pied
    - un gamin s'est [blessé](injured) au skate parc
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - foot stade tacle tibia péroné
    - rugby commotion, réveillé, terrain municipal
    - chute cheval carrière, dlr bassin, [cste](conscious)
    - VTT descente bike park clavicule
    - skatepark avant-bras déformé
    - accrobranche choc tyrolienne
    - course à pied, coureur cheville km 8
    - tir à l'arc club, corde ds l'oeil
    - parkour réception ratée, talon
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Le derby interrompu après la grave [blessure](injured) d'un défenseur
    - Un jockey désarçonné à l'hippodrome
    - Un pilote de motocross s'est fracturé la clavicule à la réception d'un saut sur le circuit.
    - Un surfeur [blessé](injured) par l'aileron de sa planche
    - Un coureur du trail urbain se fracture la malléole
    - Concours hippique : une amazone [blessée](injured) à la réception d'un oxer
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - bonjour je suis l'entraîneur, on est au stade, j'ai un U15 qui a pris un tacle, la jambe fait un angle
    - ma fille s'est fait éjecter par sa jument en balade, [elle parle](conscious), elle [a mal à la](injured) clavicule
    - au rugby là, sur un plaquage, y a notre ailier qui s'est sorti le coude
    - mon fils a raté sa figure en trottinette au skatepark, il a le poignet en S
    - j'ai senti comme un coup de fouet derrière le talon sur le court de padel
    - il a pris une boule de pétanque sur le pied au boulodrome
    - un kitesurfeur s'est fait traîner sur le sable, il [a mal aux](injured) côtes
    - on faisait un foot entre potes au city, y en a un, son genou a tourné, [il hurle](conscious)
    - c'est le centre équestre, une cavalière a vidé les étriers, elle [a mal au](injured) poignet
    - pendant le cross du collège [dans le parc](place:street), une élève s'est fait une grosse entorse
    - mon mari a pris la bôme dans l'arcade au club de voile, on [est à terre](on_ground)
    - au paintball il a enlevé son masque et il a pris une bille dans l'œil
    - elle s'est mal reçue au saut en longueur, sur la piste d'athlé, la cheville est de travers
    - les enfants étaient dans le château gonflable à la kermesse, ma nièce a le bras cassé
    - au tournoi de sixte, le goal s'est pris le poteau, il a l'arcade ouverte, il est lucide
    - ma femme a fait une chute en ski nautique, elle est sur la berge, elle a la cuisse déchirée
    - au parcours dans les arbres, un monsieur a tapé la plateforme, sa cheville est cassée
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a quelqu'un qui se noix
    - mon fils [s'est noyer](drowning) dans la piscine il crache de l'eau
    - elle a coulé elle remonte pas à la surface
    - le petit est tombé dans l'eau il est au fond
    - il ses noyé on le cherche sous l'eau
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il [se noie](drowning).
    - Un enfant est en train de couler.
    - [noyade](drowning)
    - Elle a failli se noyer, elle [suffoque](breathing_distress).
    - [Bébé](infant) est au fond de la piscine.
    - Au secours, je me noie !
    - Il a disparu sous l'eau.
    - début de [noyade](drowning)
    - Elle [s'est noyée](drowning).
    - Ma fille ne remonte pas à la surface.
    - Ils sont [en train de se noyer](drowning).
    - Il est à l'eau et ne sait pas nager.
    - enfant noyé
    - Quelqu'un coule !
    - Mon frère est [en train de se noyer](drowning).
    - Elle se débat dans l'eau.
    - Il a coulé à pic.
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il ne fait pas la planche, il [se noie](drowning).
    - Elle n'est pas ressortie de l'eau, elle a coulé.
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: public_building, attack: "no", style: report}
  examples: |
    - Un enfant de [six ans](age) [se noie](drowning) au centre aquatique
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: public_building, attack: "no", style: speech}
  examples: |
    - piscine municipale, on vient de remonter un ado du fond du grand bain, il est sous oxygène
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: home, attack: "no", style: notes}
  examples: |
    - enf 2a sorti piscine familiale, tousse, [cyanosé](breathing_distress)
    - BB immergé baignoire qq min, hypotonique
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: home, attack: "no", style: report}
  examples: |
    - Une fillette découverte au fond de la piscine familiale
    - Le bambin était tombé dans la mare du jardin, le visage immergé.
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: home, attack: "no", style: speech}
  examples: |
    - j'ai retrouvé mon fils dans notre piscine, je l'ai sorti, [il est bleu](breathing_distress), il crache de l'eau
    - je suis [allée chercher](address) une serviette et la petite avait la tête sous l'eau du bain, elle est toute molle
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: asr}
  examples: |
    - un homme est tombé dans la scène il se débat dans l'eau
    - un baigneur est emporté par le courant dans la mère
    - une [noyade](drowning) au lac on le voit plu
    - un enfant est tombé à l'eau dans le porc il coule
    - elle [se noie](drowning) dans la rivière vite
    - mon ami a plongé dans l'étant il est pas remonté
    - des gens [se noient](drowning) à la plage y a des grosses vague
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: bare}
  examples: |
    - Un homme est tombé dans le canal.
    - Le courant emporte une baigneuse.
    - personne à l'eau
    - Il [s'est noyé](drowning) dans le lac.
    - La glace de l'étang a cédé sous lui.
    - Un nageur se débat au large.
    - Une vague l'a emportée.
    - On a repêché [un noyé](victims).
    - Un garçon est tombé à la rivière.
    - La marée emporte un baigneur.
    - [noyade](drowning) en mer
    - Elle a sombré dans le port.
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: notes}
  examples: |
    - pers à l'eau fleuve, dérive, vue du pont
    - baigneur en difficulté baïne
    - ado non remonté plan d'eau dps 5 min
    - [NOYADE](drowning) STADE 3 PLAGE
    - homme à la baille port de plaisance, coule
    - 2 enf emportés rivière en aval barrage
    - nageuse épuisée 200 m du bord, tête sous l'eau
    - aquastress puis submersion lac, recherche en cours
    - [Noyade](drowning) d'un homme de [60 ans](age) en mer, extrait, encombré.
    - chute ds écluse, H ne refait pas surface
    - baigneur [inanimé](conscious:no) ramené par MNS, [ventile](breathing)
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: report}
  examples: |
    - Un adolescent coule à pic dans une gravière
    - Deux baigneurs happés par les rouleaux
    - Un pêcheur a été emporté par une lame sur la digue.
    - Un étudiant tombe dans la Garonne et disparaît sous les eaux
    - Victime d'une hydrocution, le nageur a sombré à vingt mètres du bord.
    - Un père disparaît dans les flots en voulant secourir son fils
    - Une sexagénaire repêchée [inanimée](conscious:no) dans le bassin du port
    - Baignade interdite : un jeune aspiré par le déversoir
    - Le kayakiste est [resté prisonnier](stuck) sous l'eau, dans un rappel.
    - Surpris par la marée, un ramasseur de coques a été submergé.
    - Un vacancier sauvé in extremis de la [noyade](drowning), sorti de l'eau à bout de souffle
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: speech}
  examples: |
    - y a quelqu'un dans le fleuve, je vois sa tête qui sort et qui replonge, il appelle
    - mon copain a sauté du ponton et il est pas remonté, ça fait deux minutes
    - les enfants sont emportés vers le large, ils arrivent pas à revenir, y en a un qui coule
    - un monsieur a basculé du quai dans le bassin, il sait pas nager
    - mon frère dans la rivière, lui pas nager, je vois plus
    - une dame est dans la Meuse, elle se débat, le courant la tire vers l'écluse
    - son paddle s'est retourné, il boit la tasse, il lève le bras, il tient plus
    - vite vite, y a un gosse qui a glissé du pédalo, il a pas de gilet, il s'enfonce
    - je promène mon chien, y a une main qui sort de l'eau au milieu du canal, quelqu'un se débat
    - ils sautaient du rocher dans la rivière et le dernier est pris dans le tourbillon, il ressort pas
    - mon mari nageait vers la bouée, il a crié et puis plus rien, je le vois plus
    - il a marché sur le lac gelé, ça a craqué, il est dans le trou, il s'accroche
    - on l'a sortie des vagues, elle a avalé plein d'eau, elle [respire très mal](breathing_distress)
    - mon copain il est tombé dans l'étang et il fait des bulles
    - son matelas gonflable est parti, elle a voulu le rattraper et là elle s'enfonce, [elle crie](conscious) au secours
    - y a un pêcheur dont les cuissardes se sont remplies, il part dans le courant la tête sous l'eau
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning, cardiac_arrest], place: unsaid, attack: "no", style: asr}
  examples: |
    - on l'a sorti de l'eau il respire plu il est noyé
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning, cardiac_arrest], place: unsaid, attack: "no", style: notes}
  examples: |
    - noyé sorti de l'eau [ACR](cardiac_arrest)
    - submersion 10 min, pas de ventilation, [MCE](cardiac_arrest)
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning, cardiac_arrest], place: home, attack: "no", style: speech}
  examples: |
    - la barrière était ouverte, le petit flottait dans notre piscine, il [respire pas](breathing:no), dites-moi quoi faire
    - j'ai trouvé ma mère sous l'eau [dans sa baignoire](place:home), je l'ai tirée, y a [plus de respiration](breathing:no)
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning, cardiac_arrest], place: street, attack: "no", style: speech}
  examples: |
    - on l'a ramené sur le sable, il [respire pas](breathing:no), il a de l'écume, y a une dame qui masse
    - y a un corps qui flotte sur le ventre dans l'étang, on l'a tiré au bord, il [respire plus](breathing:no)
- intent: C02.11.01
  metadata: {departure: "2110", vital: true, signs: [high_fall, cardiac_arrest], place: unsaid, attack: "no", style: notes}
  examples: |
    - chute [7e étage](floor) [ACR](cardiac_arrest) [MCE](cardiac_arrest) en cours
    - précipité de 15 m par accident, ne [respire pas](breathing:no)
- intent: C02.11.01
  metadata: {departure: "2110", vital: true, signs: [high_fall, cardiac_arrest], place: unsaid, attack: "no", style: report}
  examples: |
    - Chute mortelle [du neuvième](floor) étage
    - Tombé d'un clocher, l'homme était en [arrêt cardiaque](cardiac_arrest).
- intent: C02.11.01
  metadata: {departure: "2110", vital: true, signs: [high_fall, cardiac_arrest], place: unsaid, attack: "no", style: speech}
  examples: |
    - il est tombé de tout en haut de la grue, il [respire plus](breathing:no), y en a un qui masse
    - elle a basculé [du sixième](floor), je sens [pas de souffle](breathing:no), rien
- intent: C02.11.01
  metadata: {departure: "2111", vital: true, signs: [high_fall, unconscious], place: unsaid, attack: "no", style: notes}
  examples: |
    - [chute 10 m](height) inco otorragie
    - tombé [du 3e](floor), [coma](conscious:no), [respire](breathing)
- intent: C02.11.01
  metadata: {departure: "2111", vital: true, signs: [high_fall, unconscious], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle a fait une chute de deux étages, elle est [inconsciente](conscious:no), on ose pas y toucher
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: asr}
  examples: |
    - il est tombé du toi il bouge presque pas
    - un enfant est tombé par la fenêtre [du troisième](floor) et tâche
    - elle a fait une chute de six maîtres
    - mon frère est tombé du bal con [au deuxième](floor)
    - il a chuté du haut de l'arbre au moins cinq mètre
    - il est passé à travers la verrière il est un étage plus bas
    - ma voisine a basculé de sa fenêtre en secouant un tapis [deux étage](floor)
    - il était sur la char pente il a fait sept mètres de chute
    - elle est tombé de la fa laise
    - mon père est tombé du haut de la grande échelle quatre cinq mètres
    - il a basculé dans le vide [du troisième](floor) c'est un accident
    - [chute de huit mètre](height) il a les jambes cassé
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il est tombé du toit.
    - Elle est tombée [du troisième](floor) étage.
    - chute de grande hauteur
    - Un enfant est tombé par la fenêtre.
    - Il a fait une [chute de dix mètres](height).
    - Elle a basculé par-dessus le balcon.
    - Il est passé à travers la verrière.
    - défenestration accidentelle
    - Mon frère est tombé du haut du cerisier.
    - Il a chuté au fond du puits.
    - Elle est tombée dans la cage d'ascenseur.
    - Il a dévissé de la toiture.
    - Elle a chuté de plusieurs étages.
    - Il est tombé du grenier dans la cour.
    - chute d'un toit
    - Il a dégringolé de six mètres.
    - Le gamin est tombé du sommet du sapin.
    - Elle est tombée dans un ravin.
    - chute depuis une terrasse [au cinquième](floor)
    - Il est tombé d'un pylône.
    - Quelqu'un est tombé d'un immeuble.
    - Elle a chuté du haut de la tour.
    - chute [du quatrième](floor)
    - Il est tombé d'une grue.
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: notes}
  examples: |
    - [chute > 3 m](height), suspi rachis
    - défenestré accidentel 4e, bouge
    - chute balcon 2ème [H 22a](age) alcoolisé
    - chute arbre 6 mètres ado
    - chute gde hauteur [H 30a](age), fract ouvertes
    - tombé toit grange env 5m, dlr rachis
    - AGE [6 ANS](age) CHUTE 2 ETAGES
    - chute ds puits sec 8 m, répond
    - échelle coulissante, chute 4-5 m, bassin instable
    - Chute d'un balcon [du troisième](floor), réception sur une haie, patiente [consciente](conscious).
    - chute nacelle élagage 9m
    - [tombé d'un mur de 4 m](height), 2 talons
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il est tombé [du premier](floor) étage.
    - Il est [tombé de huit mètres](height).
    - Pas du tabouret, non, il est tombé du toit.
    - Il est tombé du balcon, trois étages.
    - Elle n'a pas sauté, elle a glissé [du quatrième](floor).
    - Il est tombé [du deuxième](floor) étage.
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: report}
  examples: |
    - Un homme dans un état grave après une [chute de douze mètres](height)
    - La rambarde cède, une jeune femme tombe de deux étages
    - Il a été victime d'une chute depuis le sommet d'un silo.
    - Un adolescent passe au travers d'un dôme en plexiglas et atterrit cinq mètres plus bas
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: speech}
  examples: |
    - il était tout en haut de la grande échelle, au niveau de la gouttière [du deuxième](floor), et elle a basculé avec lui
    - elle est passée par-dessus la rampe, elle est tombée dans le vide de la cage d'escalier, trois étages
    - il est somnambule, il a ouvert le velux et il est tombé du toit
    - la trappe était ouverte, il a fait quatre mètres jusqu'au fond de la fosse, il dit qu'il [a mal au](injured) dos
    - mon fils était dans la cabane en haut du chêne, le plancher a cédé, c'est haut comme une maison
    - [je suis tombé](caller_is_victim) de ma toiture, j'ai réussi à attraper mon téléphone, je peux pas bouger le bassin
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: public_building, attack: "no", style: notes}
  examples: |
    - chute coursive centre commercial 1 niveau
    - spectateur tombé haut de tribune 6 m
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: home, attack: "no", style: notes}
  examples: |
    - [H 62a](age) chute toit [de sa maison](place:home) 5 m, cs, dlr dos +++
    - enf 3a tombé fenêtre appart R+2, pleure
    - chute échelle 4 m gouttières [dom](place:home)
    - passé à travers plafond du grenier, [1 étage](floor), bassin
    - chute mezzanine 3m50 [chez lui](place:home)
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: home, attack: "no", style: pairs}
  examples: |
    - J'ai cru qu'il était tombé du lit, mais c'est de la fenêtre [du deuxième](floor).
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: home, attack: "no", style: report}
  examples: |
    - Un bambin chute [du quatrième](floor) étage de l'appartement familial
    - Il tombe du toit [de sa maison](place:home) en remplaçant des ardoises
    - Ayant oublié ses clés, le locataire escaladait sa façade lorsqu'il a lâché prise [au deuxième](floor).
    - Un retraité a [chuté de cinq mètres](height) en élaguant son noyer.
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: home, attack: "no", style: speech}
  examples: |
    - mon mari démoussait le toit, l'échelle est partie, il est dans la cour, il gémit, venez vite
    - oh mon dieu le petit a grimpé sur une chaise et il est passé par la fenêtre, on habite [au deuxième](floor)
    - mon père cueillait ses cerises tout en haut, la branche a cassé, cinq mètres facile, il est [dans le jardin](place:home)
    - on faisait une soirée à l'appart, il s'est assis sur la rambarde et il est parti en arrière, trois étages
    - heu le voisin réglait son antenne et je l'ai vu glisser tout le long des tuiles et tomber sur sa terrasse
    - elle lavait ses carreaux [au premier](floor) et elle a basculé dehors, elle est sur la pelouse
    - il nettoyait la corniche [de notre maison](place:home), six mètres, il est tombé, il sait plus bouger
    - mon frère tomber du balcon de [chez nous](place:home), [quatre étage](floor), [il crie](conscious), vite s'il vous plaît
    - on refaisait la toiture chez mon beau-frère, une latte a pété, il est descendu direct jusqu'au [rez-de-chaussée](floor), six mètres
    - la moustiquaire a lâché, ma nièce est tombée de la fenêtre [de sa chambre](place:home), à l'étage, [elle pleure](conscious) en bas
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: street, attack: "no", style: bare}
  examples: |
    - Un promeneur est tombé de la falaise.
    - Il a chuté du haut des remparts.
    - Elle est tombée du pont [sur la route](place:street).
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: street, attack: "no", style: report}
  examples: |
    - Un adepte de l'urbex traverse le plancher d'une friche et [chute de sept mètres](height)
    - Une adolescente a basculé du belvédère, douze mètres en contrebas.
    - Un fêtard tombe du haut d'une passerelle [sur le quai](place:street)
    - Un photographe amateur tombe d'un viaduc
    - La [victime](injured) a dévalé un à-pic de vingt mètres dans une ancienne carrière.
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: street, attack: "no", style: speech}
  examples: |
    - y a un jeune qui faisait une photo sur le mur de la citadelle et il a disparu, il est en bas dans le fossé, dix mètres
    - une dame a glissé du sentier côtier, elle est sur les rochers quinze mètres plus bas, elle bouge un bras
    - un type escaladait la façade, il a lâché au niveau [du troisième](floor), il est [sur le trottoir](place:street)
    - mon copain est tombé du haut du parking à étages, il a pas fait exprès, ses jambes sont de travers
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: work, attack: "no", style: asr}
  examples: |
    - [un ouvrier](place:work) est [tombé de l'échafaud d'âge de huit mètres](height,age)
    - le couvreur a glissé de la toiture on est sur le chant tier
    - [mon collègue](place:work) est tombé de la nacelle très haut dix mètres
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: work, attack: "no", style: bare}
  examples: |
    - Le couvreur a chuté de la charpente.
    - Un maçon est tombé de l'échafaudage.
    - chute d'un grutier, quinze mètres
    - L'élagueur est tombé de la cime.
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: work, attack: "no", style: notes}
  examples: |
    - ouvrier chute échaf 8m polytrauma
    - AT CHUTE TOITURE FIBRO 6 M
    - cordiste décroché 12 m, gémit
    - charpentier tombé trémie 2 niveaux
    - Technicien de [41 ans](age), [chute d'un pylône d'environ sept mètres](height), [conscient](conscious).
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: work, attack: "no", style: report}
  examples: |
    - Un zingueur fait une [chute de neuf mètres](height)
    - La toiture d'un entrepôt cède sous le poids d'[un ouvrier](place:work), qui s'écrase six mètres plus bas
    - Un ascensoriste a été précipité dans la gaine sur trois niveaux.
    - Grave chute d'un antenniste depuis un château d'eau
    - Le ramoneur a glissé du faîtage avant de tomber dans la cour.
    - Un technicien chute à l'intérieur d'une éolienne, sur dix mètres
    - L'étancheur travaillait sans harnais lorsqu'il a basculé de la terrasse du R+3.
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: work, attack: "no", style: speech}
  examples: |
    - on est [sur un chantier](place:work), y a un gars qui est passé à travers le bac acier, huit mètres, [il parle](conscious) un peu
    - le garde-corps a lâché, [mon collègue](place:work) est tombé [du troisième](floor) niveau de l'échafaudage
    - le poseur de panneaux solaires, il était pas attaché, il a fait le grand saut depuis le hangar
    - notre laveur de vitres a décroché de sa nacelle, il était à hauteur [du deuxième](floor)
    - un magasinier a dégringolé du haut des racks, y a bien cinq mètres
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle est tombée sur la tête elle répond plu
    - il a dévalé les marches il est un conscient
    - mon mari a glissé il s'est à sommet il se réveille pas
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il s'est assommé en tombant.
    - Elle a chuté et ne répond plus.
    - chute, [victime](injured) [inconsciente](conscious:no)
    - Il est [inanimé](conscious:no) au bas des marches.
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Elle a raté une marche et ne parle plus, ne [réagit plus](conscious:no).
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: public_building, attack: "no", style: report}
  examples: |
    - Un client [inconscient](conscious:no) après une chute dans l'escalier d'un pub
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: notes}
  examples: |
    - chute escalier [dom](place:home) [H 70a](age) inco, [ventile](breathing)
    - TC grave sur chute baignoire, [aréactive](conscious:no)
    - tombé [ds sa cuisine](place:home) tête contre plan de travail, ne [se réveille pas](conscious:no)
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: report}
  examples: |
    - Un sexagénaire retrouvé [inanimé](conscious:no) au pied de son escalier
    - Après une chute [dans sa cuisine](place:home), elle n'avait pas repris connaissance.
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: speech}
  examples: |
    - j'ai entendu un gros boum, mon mari a dévalé l'escalier [de la maison](place:home), il [respire](breathing) mais il ouvre pas les yeux
    - maman a glissé [dans la salle de bain](place:home), sa tête a tapé le lavabo, je lui parle [elle répond pas](silent)
    - le petit est tombé de la table à langer et il est tout mou, il se réveille pas
    - papa il est tombé de l'escabeau dans le garage et maintenant il dort, je le secoue
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - chute [VP](place:street) choc occipital, [inconscient](conscious:no), PLS
    - passante glissade, TC + PC persistante
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - un monsieur a glissé [sur le trottoir](place:street), l'arrière du crâne a claqué, il [est dans les pommes](conscious:no)
    - elle a trébuché sur les marches du parvis et là elle réagit plus, son ventre bouge oui
- intent: C02.11.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle est tombé elle a le crâne ouvert ça [saigne énormément](severe_bleeding,bleeding) énormément
- intent: C02.11.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle est tombée et [saigne énormément](severe_bleeding,bleeding).
    - chute avec [hémorragie](severe_bleeding) du crâne
- intent: C02.11.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: notes}
  examples: |
    - chute sous AVK, scalp [saigne](bleeding) +++ malgré compression
    - chute, fract ouverte jambe, [hémorragie](severe_bleeding) abondante
- intent: C02.11.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: speech}
  examples: |
    - ma femme est tombée contre le radiateur [de la chambre](place:home), ça [pisse le sang](severe_bleeding), j'en suis à la troisième serviette
    - il a trébuché [dans la cuisine](place:home), y a une mare sous sa tête et ça s'arrête pas
- intent: C02.11.02
  metadata: {departure: "2116", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - [chute escalier, ne sent plus ses jambes](spine_injury)
    - chute en arrière, cervicalgie, déficit des 4 mb
- intent: C02.11.02
  metadata: {departure: "2116", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - il est tombé à la renverse dans les marches et il me dit qu'il sent plus rien en dessous de la taille
    - depuis qu'elle a chuté elle peut plus bouger ni les bras ni les jambes, elle [a mal à la](injured) nuque
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - [je suis tombé](caller_is_victim) j'[arrive pas à me relever](on_ground)
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: unsaid, attack: "no", style: asr}
  examples: |
    - il a chuté [il a rien](injured:no) mais il est trop lourd pour moi
    - aidez moi ma femme a trébucher elle peut plus se redresser
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Je n'[arrive pas à me relever](on_ground).
    - Elle est tombée et [reste par terre](on_ground).
    - [relevage](on_ground)
    - [relevage](on_ground) de personne
    - aide au [relevage](on_ground)
    - [Je suis tombée](caller_is_victim), je [suis toujours à terre](on_ground).
    - Il [est à terre](on_ground), trop lourd à relever.
    - chute [sans blessure](injured:no), [relevage](on_ground) demandé
    - Ma grand-mère est [restée à terre](on_ground).
    - [relevage](on_ground) après glissade
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Aidez-moi à relever mon mari.
    - Il ne peut plus se remettre debout.
    - personne âgée au sol après chute
    - Mamie est tombée, impossible de la soulever.
    - Elle gît au sol depuis sa chute.
    - Il a glissé de son fauteuil roulant.
    - Venez me ramasser, [je suis tombée](caller_is_victim).
    - Elle n'a pas pu se relever seule.
    - Ma grand-tante est clouée au sol.
    - Il faut le remettre dans son fauteuil.
    - Tombé, il attend de l'aide par terre.
    - personne ne pouvant se relever
    - Pouvez-vous venir le relever ?
    - Elle attend au sol qu'on la lève.
    - [Je suis tombé](caller_is_victim) et je [suis coincé](stuck).
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: unsaid, attack: "no", style: notes}
  examples: |
    - PA au sol suite chute, cs orientée
    - relev. PA x2 ce jour
    - [F 82](age) chute, impotence MI gauche, tjs à terre
    - chuteur à répétition, au sol, constantes ok
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - aide [relevage](on_ground), pas de bobo
    - chute déambulateur, [relevage](on_ground) impossible par l'entourage
    - [H 77 a](age) glissé, ne [se relève pas](on_ground), pas de PC
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Mon père est tombé et ne s'est pas relevé, [il parle](conscious).
    - Il n'est [pas blessé](injured:no), il est juste par terre après sa chute.
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Elle a glissé, pas de malaise, mais elle [reste au sol](on_ground).
    - Elle n'est [pas inconsciente](conscious), elle est tombée et n'[arrive pas à se lever](on_ground).
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - heu mon père est tombé, il est [conscient](conscious) hein, [il parle](conscious), mais il [reste au sol](on_ground), on sait pas comment le prendre
    - [je suis tombé](caller_is_victim) et voilà, je [peux plus me lever](on_ground), j'ai [quatre-vingt-neuf ans](age)
    - elle a glissé y a une heure et depuis elle [est par terre](on_ground), je lui ai mis un coussin et une couverture
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: unsaid, attack: "no", style: speech}
  examples: |
    - faudrait quelqu'un pour m'aider à remettre mon épouse debout, elle s'est emmêlé les pinceaux
    - ma tante a fait une chute, elle a la jambe tournée vers l'extérieur, on l'a laissée où elle est
    - il a pas fait de malaise non non, il a buté, c'est juste qu'on arrive pas à le hisser
    - bon, elle est encore tombée, elle [saigne pas](bleeding:no), elle rigole même, mais faut deux personnes pour la lever
    - il est là, couché sur le côté, il a trébuché, dès qu'on veut l'asseoir [il hurle](conscious) à cause de la cuisse
    - son fauteuil électrique a versé, il est à côté, [indemne](injured:no), on peut pas le réinstaller
    - allô, allô, [je suis tombée](caller_is_victim), vous m'entendez, je peux pas me ramasser
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: asr}
  examples: |
    - ma mère est tombé [dans sa chambre](place:home) elle arrive pas a se relevé
    - c'est pour un relais vage mon mari est au pied du lit
    - oui allô mamie a fait une chutte [dans le salon](place:home) elle est toujours au saule
    - il a glissé du fauteuil roulant [à la maison](place:home) je peux pas le sous lever
    - mon père est tombé dans les vécés il [est coincé](stuck) faut le remettre de bout
    - elle est sur le carrelage [de sa salle de bain](place:home) depuis ce matin je crois que c'est le colle du fémur
    - papi a lâché son des ambulateur il est allongé dans le couloir
    - euh ma voisine [quatre vingt douze ans](age) tombée [de son lit](place:home) j'ai pas la force
    - oui bonjour c'est l'aide à [domicile](place:home) la dame est parterre [dans son salon](place:home) elle a glisser
    - mon mari il a loupé le lit il est sur la moquette faut nous aidé
    - [je suis tombée](caller_is_victim) dans ma douche je [peux pas sortir](stuck) j'ai pas mal
    - il a passé la nuit au sol [chez lui](place:home) après sa chute il a soif
    - ma femme est tombé du canapé j'ai [quatre vingt dix ans](age) je peux pas la porté
    - besoin d'un coup de main pour relever mon voisin il a chuté dans son entré
    - elle s'est pris les pieds dans le tapis du couloir elle est encore à tes
    - allô oui c'est mon époux il est tomber à côté du lit et moi je marche avec une canne
    - la voisine a chuter [dans sa cuisine](place:home) j'ai les clés elle est assise parterre
    - maman a glissé de sa chaise [chez elle](place:home) on narrive pas à la soulever
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - je suis part terre [dans la cuisine](place:home) j'ai glisser je [peux plus me lever](on_ground)
    - la télé alarme la dame est tombée [chez elle elle répond](place:home,conscious) mais elle [reste à terre](on_ground)
    - euh c'est ma grand mère elle a tribu chez [dans sa cuisine](place:home) et elle [se relève pas](on_ground)
    - je [suis au sol](on_ground) [dans mon salon](place:home) j'ai trébuché j'arrive pas à me remettre sur mes jambe
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: bare}
  examples: |
    - Papi [est coincé](stuck) au pied du lit.
    - Elle a passé la nuit sur le carrelage.
    - Ma voisine est tombée [chez elle](place:home), toujours au sol.
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [relevage](on_ground) à [domicile](place:home)
    - Je [suis par terre](on_ground) dans mes toilettes.
    - Il ne [se relève pas](on_ground) de sa descente de lit.
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: notes}
  examples: |
    - [F 88a](age) chute [dom](place:home), au sol, [non blessée](injured:no), à relever
    - téléalarme : abonnée tombée [ds sa cuisine](place:home), répond, pas de dlr
    - PA glissée du lit, aide à [dom](place:home) sur place, dde bras
    - chute SDB [F 79, coincée](age,stuck) entre WC et baignoire, [cste](conscious)
    - station au sol prolongée dps hier soir, chute salon, [consciente](conscious)
    - [H 84a](age) parkinson, 3e chute de la semaine [chez lui](place:home), tjs par terre
    - IDE libérale trouve patiente au sol ds son couloir, parle, a trébuché
    - relevge simple appt [2e étage](floor) clé boîte à code
    - transfert lit fauteuil raté, hémiplégique au sol, 0 trauma
    - suspi col du fémur [F 86a](age), sur le sol [de sa chambre](place:home), intransportable par famille
    - chute potager [H 80a](age), n'arrive pas à se redresser
    - appel présence verte, chute ds chambre, levée impossible
    - [H 68a](age) amputé, tombé en allant aux WC, à remettre au lit
    - obèse au sol cuisine, [0 plaie](bleeding:no), renfort portage
    - CHUTE [DOM](place:home) PERS AGEE NE PEUT SE RELEVER
    - chute couloir appt, > 6 h à terre, a froid, [répond bien](conscious)
    - kiné à [dom](place:home) : patient a glissé, pas de lésion, aide pr le lever
    - Homme de [87 ans](age) vivant seul, trouvé sur le sol [de sa chambre](place:home) après une chute mécanique.
    - tombée ds garage maison, dlr cuisse, laissée au sol
    - chute loggia [F 84a](age), assise par terre, voisine auprès d'elle
    - mari + [femme 90a](age) au sol [dom](place:home), il est tombé en voulant la relever
    - glissé du verticalisateur, [domicile](place:home), [indemne](injured:no)
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [relevage](on_ground) [H 91 ans](age) chambre, épouse ne peut pas
    - [RELEVAGE](on_ground) [DOM](place:home) [H 130](age) KG
    - chute [dom](place:home), dlr hanche D, [reste à terre](on_ground), mb raccourci rot ext
    - Patiente de [93 ans](age), chute de sa hauteur à son [domicile](place:home), [incapable de se relever](on_ground) seule.
    - [F 95a](age) [retrouvée au sol](on_ground) par sa fille à son [dom](place:home), chute nocturne, lucide
    - Alzheimer tombé du fauteuil salon, conjointe épuisée, [relevage](on_ground)
    - [H 79](age) post-op genou, tombé [chez lui](place:home), [relevage](on_ground) svp
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: report}
  examples: |
    - Une octogénaire passe deux jours sur le sol [de sa salle de bains](place:home)
    - Tombé dans son séjour, le retraité attendait qu'on vienne le remettre sur pied.
    - Les secours ont été sollicités pour relever un homme de forte corpulence tombé [de son lit](place:home).
    - La centenaire, qui avait glissé [chez elle](place:home), a actionné son bracelet d'alarme depuis le plancher.
    - Il chute dans son cellier et appelle à l'aide toute la nuit
    - Alertés par des volets clos, les voisins l'ont trouvée [consciente](conscious) sur son carrelage, où elle était tombée la veille.
    - Un veuf de [90 ans](age) bloqué au sol après une glissade dans sa buanderie
    - L'intervention a consisté à relever une dame tombée [de son fauteuil](place:home), à son [domicile](place:home).
    - Son chien donne l'alerte alors qu'elle ne peut se relever [dans son jardin](place:home)
    - Une aide-ménagère a donné l'alerte pour un octogénaire étendu dans son couloir après avoir trébuché.
    - Trois heures par terre [dans sa cuisine](place:home) : la mésaventure d'une doyenne
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Le facteur découvre une habitante à terre dans son vestibule, [incapable de se relever](on_ground)
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: speech}
  examples: |
    - oui bonjour heu voilà c'est ma femme, elle a voulu aller aux cabinets et elle a glissé, et moi avec mon dos je peux pas la ramasser
    - excusez-moi de vous embêter à cette heure-ci, [je suis tombée](caller_is_victim) [de mon lit](place:home) et je fais la tortue, pas moyen de me retourner
    - bah je passais déposer ses courses à ma mère et je la trouve assise par terre contre le frigo, elle a loupé sa chaise
    - allô c'est la téléassistance, on a un déclenchement de médaillon, le monsieur nous dit qu'il a chuté dans son séjour et qu'il y est encore
    - mon papy il est tombé [dans le salon](place:home) et il arrive pas à se mettre debout, il m'a dit de faire le 18
    - madame elle tombe [dans la chambre](place:home), moi je peux pas lever, trop lourd, [elle parle](conscious) oui
    - c'est ma bobonne, elle a [nonante-deux ans](age), elle a trébuché dans le living et elle sait plus se relever
    - mon mari s'est encoublé dans le tapis du corridor, il a [huitante-sept ans](age), j'arrive pas à le remettre sur ses pieds
    - j'ai rampé jusqu'au téléphone, ça fait deux heures que je suis sur le carreau [de ma cuisine](place:home), mon pied a ripé
    - alors je suis l'auxiliaire de vie, heu, le lève-malade a lâché doucement et madame est sur le parquet, toute seule j'y arriverai pas
    - c'est pas une urgence urgence hein, c'est mon frère qui est handicapé, il a glissé entre le lit et le fauteuil
    - ma belle-mère a valdingué dans sa salle d'eau, elle est toujours allongée, [elle crie](conscious) dès qu'on touche la hanche
    - il a voulu attraper la télécommande et hop, en bas du canapé, et il fait cent vingt kilos vous comprenez
    - on a essayé à deux avec ma sœur, rien à faire, papa est tombé dans l'entrée et il nous aide pas du tout
    - oui c'est pour une relève, comme la semaine dernière, il est encore tombé à côté de sa chaise percée
    - ma canne a chassé sur le lino et me voilà par terre [chez moi](place:home), j'ai froid à force
    - maman est au bas de l'escalier de la cave, elle a manqué la dernière marche, elle cause mais elle peut pas bouger de là
    - je [suis coincée](stuck) dans le fond de ma douche, j'ai dérapé sur le savon et j'ai plus de force dans les bras
    - mémé a chu dans la souillarde, [elle a rien](injured:no) qu'elle dit, mais faut la redresser
    - oui alors je vous explique, j'ai [quatre-vingt-six ans](age), je vis seule, j'ai voulu fermer mes volets et patatras, je suis sur le plancher
    - c'est le portage des repas, j'arrive chez un bénéficiaire, il est étendu dans sa salle à manger, il dit qu'il a buté hier soir
    - ben il s'est assis à côté du lit au lieu de dessus, voilà, et maintenant on est bien embêtés
    - je suis à quatre pattes [dans ma chambre](place:home) depuis ma chute, j'arrive pas à m'agripper au lit
    - il a sa prothèse de hanche, il est tombé dans la véranda, j'ose pas tirer dessus pour le lever
    - non non elle a pas tapé la tête, elle a glissé le long du meuble [de la cuisine](place:home), mais ses genoux la portent plus
    - bonsoir, mon grand-père s'est gamellé en allant pisser, il est dans le couloir, en pyjama, il peut pas se remettre d'aplomb
    - je suis le gardien, la locataire [du deuxième](floor) est affalée dans son entrée, elle a trébuché, la porte est ouverte
    - elle a tombé la mémé, dans sa cambuse, et pas moyen de la remettre sur ses guiboles
    - je vois sur la caméra que ma mère est tombée dans son séjour, [elle me parle](conscious), elle y arrive pas, et moi je suis à trois cents kilomètres
    - j'allais chercher le courrier, je me suis étalé dans ma cour, ça fait une demi-heure que j'essaie de me redresser
    - c'est pour ma marraine, elle a voulu ramasser ses lunettes dans sa salle à manger et elle a piqué du nez, elle [est réveillée](conscious) mais elle décolle pas du sol
    - je dormais, j'ai entendu badaboum, c'est mon homme qui est tombé du plumard, il peut pas remonter
    - j'ai le bras [coincé sous](stuck) moi, j'ai chuté devant mon évier, venez me lever s'il vous plaît
    - alors elle est tombée vers six heures, je l'ai trouvée à neuf heures [dans sa chambre](place:home), elle s'est fait dessus, elle veut qu'on la relève
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je vois ma voisine par-dessus la haie, elle est les quatre fers en l'air dans ses rosiers, elle me dit qu'elle [peut pas se lever](on_ground)
    - ma femme a la sclérose en plaques, elle m'a échappé pendant la toilette, elle [est au sol](on_ground), elle a pas mal
    - mon époux a glissé sur la panosse [dans la cuisine](place:home), il est [resté par terre](on_ground), il [a mal à la](injured) fesse
    - papa tombé salon, vieux, quatre-vingt-cinq, il [reste par terre](on_ground), moi toute seule
    - les béquilles ont glissé dans mon entrée, je sors d'opération, je [suis au sol](on_ground) et j'ai pas le droit de forcer
    - tonton il [est par terre](on_ground) dans les toilettes, il dit qu'il a glissé et qu'il faut des pompiers forts
- intent: C02.11.02
  metadata: {departure: "2390", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [F 90a](age) tombée derrière porte verrouillée, répond à la voix, pas de clé
    - chute [dom](place:home), appelle à l'aide, porte blindée fermée, ouverture nécessaire
    - voisin au sol [chez lui](place:home), parle à travers la porte, aucun double
- intent: C02.11.02
  metadata: {departure: "2390", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - j'entends la dame du dessus qui appelle, elle dit qu'elle est tombée, mais c'est fermé et j'ai pas les clés
    - ma mère m'a téléphoné qu'elle a chuté, je suis devant chez elle, la clé est dans la serrure de l'autre côté
    - [je suis tombé](caller_is_victim) dans mon couloir et j'ai mis le verrou, je pourrai pas vous ouvrir
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - une cliente est tombée dans l'escale à tort du magasin
    - un élève a chuté dans les escaliers du collège il [a mal au](injured) bra
    - quelqu'un a glissé dans le hall de la gare il se tient la anche
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - Une cliente a glissé [au supermarché](place:public_building).
    - chute dans un escalator
    - Il est tombé sur les marches du métro.
    - Un élève a chuté dans le couloir.
    - Elle a trébuché [à l'église](place:public_building).
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - chute rayon frais hyper, sol mouillé, dlr coccyx
    - escalator gare [F 68a](age) tombée, [plaie](bleeding) tibia
    - collégien chute escalier bât B, poignet
    - spectatrice a raté une marche cinéma, malléole
    - chute hall CPAM usager 70a
    - chute salle d'attente banque [F 77a](age)
    - cliente tombée cabine d'essayage, dlr hanche
    - chute escalier hôtel, client, [plaie](bleeding) tibia
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: pairs}
  examples: |
    - Ma mère est tombée à la poste, elle [a mal au](injured) poignet.
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Un visiteur chute dans l'escalier du musée
    - La cliente avait glissé sur une feuille de salade dans la grande surface.
    - Un choriste tombe de l'estrade en plein concert
    - Une curiste glisse dans le hall des thermes
    - Un électeur a trébuché à l'entrée du bureau de vote.
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - bonjour c'est l'accueil du centre commercial, on a une dame qui a basculé dans l'escalier roulant, elle est [consciente](conscious)
    - je suis la directrice de l'école, un CE1 est tombé du banc dans la classe, le bras est déformé
    - heu on est [au restaurant](place:public_building) et mon beau-père a pas vu la marche des toilettes, il est tombé sur l'épaule
    - un voyageur a dévalé cinq six marches dans la station avec sa valise, il a une [plaie](bleeding) au crâne
    - ici la médiathèque, un lecteur s'est pris le pied dans le tapis, il [est au sol](on_ground) et il [a mal au](injured) genou
    - on est [à la salle des fêtes](place:public_building), tata a glissé en dansant, elle [peut plus se lever](on_ground)
    - sécurité de l'aéroport, une passagère a trébuché au bout du tapis roulant, [elle se plaint](conscious) de la hanche
    - à la boulangerie, un client vient de glisser sur le seuil, il est dans la boutique, il se tient le coude
    - un monsieur est tombé dans les gradins du théâtre, deux rangs, il a le tibia [entaillé](bleeding)
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a une dame qui est tombé [sur le trottoir](place:street) elle [saigne](bleeding) du né
    - un monsieur a glissé sur le vert glas [devant la poste](place:street)
    - [je suis tombée](caller_is_victim) [dans la rue](place:street) je peux plus marché
    - une personne âgé a chuté place du marché elle est [consciente](conscious)
    - il a buté sur la bordure du parking il a l'arcade sourcilière ouverte euh
    - une mamie s'est étalé [sur le passage piéton](place:street) y a pas de voiture en cause
    - mon mari a glissé sur les pavés on est [rue de l'église](address)
    - quelqu'un est tombé devant l'abri bus il a la tête qui [saigne un peu](severe_bleeding:no,bleeding)
    - [je me suis cassé](caller_is_victim) la gueule dehors sur le trop tard [j'ai mal](caller_is_victim)
    - un vieux monsieur est tombé [sur la place](place:street) il [arrive pas à se relever](on_ground) [il parle](conscious)
    - une dame a chuté dans le jardin publique elle a mal à l'épaule
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une dame est tombée [dans la rue](place:street).
    - Il a glissé sur le verglas.
    - chute sur la [voie publique](place:street)
    - [Un passant](place:street) a buté [sur le trottoir](place:street).
    - Elle s'est étalée sur les pavés.
    - [Je suis tombé](caller_is_victim) [sur le parking](place:street).
    - Un vieillard a chuté [au marché](place:street).
    - gamelle [sur le passage piéton](place:street)
    - Quelqu'un est tombé devant l'[abribus](place:street).
    - Elle a dérapé sur une plaque de glace dehors.
    - Un piéton a trébuché sur une racine.
    - Mon mari s'est étalé sur le boulevard.
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - chute [VP](place:street) [F 75a](age) [plaie](bleeding) nez
    - [H 60](age) glissade verglas trottoir, cheville déformée
    - PA tombée devant boulangerie, [cste](conscious), témoins sur place
    - CHUTE BORDURE ARRET BUS DLR GENOU
    - chute parvis mairie, lunettes cassées, [saigne un peu](severe_bleeding:no,bleeding)
    - H ivre a trébuché [ds la rue](place:street), [plaie](bleeding) scalp, répond
    - chute cimetière [F 83a](age) [reste au sol](on_ground)
    - chute trottoir [H 82a](age) sous Kardegic, [plaie](bleeding) occiput, cs
    - [F 50a](age) tombée marches extérieures, épaule, [VP](place:street)
    - nid de poule, piétonne a chuté, genou
    - enf 7a chute en courant ds rue, dents
    - chute quai de bus, PMR renversé de son fauteuil
    - glissade feuilles [allée parc](address), poignet dos de fourchette
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Ma mère est tombée [sur le trottoir](place:street), elle [a mal au](injured) poignet.
    - Il n'a pas été renversé, il a trébuché tout seul [dans la rue](place:street).
    - On ne l'a pas poussée, elle a glissé [sur la place](place:street).
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Verglas : une piétonne se fracture le poignet en centre-ville
    - Un septuagénaire a lourdement chuté sur une plaque d'égout descellée.
    - Elle trébuche sur un pavé et se [blesse](injured) au visage
    - Un touriste a fait une chute d'un mètre depuis un muret de la promenade.
    - Des feuilles mortes à l'origine de la glissade d'un promeneur, [avenue de la Gare](address)
    - La [victime](injured) s'était pris les pieds dans la laisse de son chien, sur le mail.
    - Une nonagénaire chute en sortant de la messe, sur le parvis
    - Trottoirs gelés : un facteur retraité se casse le col du fémur
    - Un promeneur a glissé sur la cale et s'est ouvert le cuir chevelu.
    - Mauvaise chute d'une chineuse à la brocante
    - L'homme a manqué une marche de l'escalier public et s'est [blessé](injured) à l'épaule.
    - Un badaud s'étale sur les rails du tram désaffectés et se foule le poignet
    - La retraitée a été déséquilibrée par une bourrasque et a chuté [sur la chaussée](place:street).
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - oui bonjour je suis [devant la pharmacie](place:street) et y a une mamie qui vient de s'étaler, elle a le nez qui [saigne](bleeding), [elle nous parle](conscious)
    - alors un monsieur a raté le trottoir là, on l'a assis sur le rebord, il a le front ouvert
    - avec la drache les pavés sont glissants, une dame est tombée [sur la chaussée](place:street), elle sait plus poser le pied
    - je me suis fichue par terre en promenant mon chien, je suis sur l'allée du parc, mon poignet est tout tordu
    - y a un vieux monsieur il a glissé sur la neige [dans la rue](place:street), il a mal beaucoup la jambe
    - c'est une patinoire devant l'[arrêt de bus](place:street), une jeune fille vient de faire un soleil, elle reste couchée, [elle pleure](conscious)
    - on est [au marché](place:street), une cliente s'est pris les pieds dans un câble, elle est tombée à plat ventre
    - mon pote a voulu sauter un muret en ville et il s'est mangé le bitume, il a deux dents en moins
    - j'appelle avec mon natel, une personne âgée a chuté [sur le quai](place:street) au bord du lac, elle se tient la hanche
    - ma maman elle est tombée sur le chemin de l'école, elle a mal à son pied, on est à côté du feu rouge
    - je suis facteur, [je suis tombé](caller_is_victim) sur un pépé qui a chuté dans le caniveau, il a les mains écorchées
    - alors on est sur la digue, ma belle-sœur a pas vu la marche, elle a plongé en avant, elle a le poignet qui pend
    - y a un gars bourré qui s'est viandé tout seul [sur la place](place:street), il a le cuir chevelu ouvert, il râle
    - une femme [enceinte](pregnant) a glissé en traversant, elle est assise par terre, elle [a mal à la](injured) cheville seulement
    - il fait tout verglacé [sur le trottoir](place:street), mon voisin a fait un cumulet, il a [septante-cinq ans](age)
    - en descendant du car une dame a manqué le trottoir, elle est allongée, on lui a mis un manteau
    - le petit a dégringolé des marches du kiosque [dans le jardin public](place:street), il a le menton fendu
- intent: C02.11.02
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: asr}
  examples: |
    - [une collègue](place:work) a glissé dans l'entre peau elle [a mal au](injured) dos
    - il est tombé de l'escabeau [au travail](place:work) sa cheville a tourner
- intent: C02.11.02
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - La secrétaire a glissé [au bureau](place:work).
    - chute de [plain-pied](floor) [au travail](place:work)
    - Un serveur est tombé pendant son service.
- intent: C02.11.02
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - salariée chute [plain-pied](floor) bureau, dlr genou
    - AT peintre tombé escabeau 1 m, coude
    - livreur chute du marchepied, entorse
    - agent d'entretien glissade pdt son service
- intent: C02.11.02
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: pairs}
  examples: |
    - Ma mère est tombée [à son travail](place:work), elle [a mal au](injured) poignet.
- intent: C02.11.02
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Un plaquiste se [blesse](injured) en tombant de son tréteau
    - La salariée a chuté de [plain-pied](floor) dans les vestiaires de l'entreprise.
    - Un peintre [tombe de deux mètres](height) [sur un chantier](place:work)
    - L'agent municipal a chuté de son escabeau en posant les guirlandes.
- intent: C02.11.02
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - [ma collègue](place:work) s'est pris les pieds dans un carton à la réserve, elle est tombée sur le poignet
    - un de mes gars a glissé de la petite échelle [sur le chantier](place:work), un mètre cinquante, il [a mal à la](injured) cheville
    - je suis [au boulot](place:work), j'ai dérapé sur une flaque d'huile dans l'atelier, je peux plus plier le genou
    - notre chauffeur a raté le marchepied en descendant, il est assis dans la cour du dépôt
- intent: C02.11.02
  metadata: {departure: "A300", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - chute aire d'[autoroute A7](address), [F 70a](age), poignet
    - routier tombé de sa cabine aire de repos [A10](place:motorway), cheville
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il est tombé dans l'escale yé il [a mal au](injured) poignée
    - j'ai fait une chute de l'est cabot j'ai la cheville enflé
    - ma fille est tomber sur le front elle a une bosse elle a pas vomi
    - [je me suis cassé](caller_is_victim) la figure [j'ai mal au](caller_is_victim,injured) coque six
    - elle a raté la marche elle [s'est relevé](on_ground:no) mais elle boîte
    - il a glissé de les chelles un mètre il [a mal au](injured) cou de
    - bah [je suis tombé](caller_is_victim) sur le bras et depuis ça me lance
    - elle a dégringoler trois marche elle a un bleu
    - il s'est pris une gamelle il a les genoux écorché
    - ma mère a chuté hier [elle marche](on_ground:no) mais elle [a mal au](injured) bas seins
    - j'ai dérapé je me suis rattrapé sur la main elle est gonflé
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle a fait une mauvaise chute.
    - [Je suis tombé](caller_is_victim) sur le coccyx.
    - Il a trébuché et s'est fait mal.
    - Ma tante a glissé.
    - Tu es tombée sur le genou ?
    - Il s'est cassé la figure.
    - Je me suis vautré.
    - Elle s'est pris une gamelle.
    - Il a perdu l'équilibre.
    - chute de sa hauteur
    - chute mécanique
    - Le petit est tombé sur le menton.
    - Elle a raté une marche.
    - Il est tombé dans les escaliers.
    - J'ai dégringolé l'escalier.
    - Il est tombé de sa chaise.
    - Elle est tombée à la renverse.
    - chute d'escabeau
    - Mon oncle est tombé de l'échelle.
    - Je me suis étalée de tout mon long.
    - Il s'est cassé le bras en tombant.
    - chute avec [plaie](bleeding) du front
    - Elle a fait un faux pas.
    - Il s'est encoublé.
    - Grand-père a fait la culbute.
    - Nous sommes tombés tous les deux.
    - J'ai loupé la dernière marche.
    - Elle a chuté sur le dos.
    - Il a dévalé l'escalier tête la première.
    - Je viens de tomber.
    - Ma femme est tombée.
    - Il s'est [blessé](injured) dans sa chute.
    - chute d'une personne âgée
    - Elle a glissé sur le sol mouillé.
    - Il s'est pris les pieds dans un fil.
    - L'échelle a glissé, il s'est fait mal.
    - Elle s'est affalée en butant.
    - Il a mordu la poussière.
    - Je me suis foutu par terre.
    - glissade avec choc au coude
    - chute dans l'escalier
    - Mon neveu a fait un roulé-boulé.
    - Elle est mal retombée du muret.
    - Sa chute lui a cassé une dent.
    - Mon cousin a chuté ce matin.
    - Elle est tombée en avant.
    - Il est tombé et s'est ouvert le genou.
    - J'ai trébuché sur une valise.
    - Vous avez fait une vilaine chute.
    - Il s'est ramassé.
    - chute avec douleur à la hanche
    - Elle a glissé sur une peau de banane.
    - Le tabouret a basculé avec elle.
    - Il est tombé du perron.
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - TC sans PC sur chute, [F 81a](age) sous Eliquis
    - chute méca, dermabrasions genoux
    - chute escaliers [H 35a](age) lombalgie, se déplace
    - chute échelle 1m50 dlr talon
    - CHUTE [PLAIE](bleeding) ARCADE [6 ANS](age)
    - Chute de sa hauteur avec réception sur le poignet droit, impotence fonctionnelle.
    - chutte hier, hanche bleue ce matin
    - chute J-2, dlr épaule persistante
    - enf 3a tombé en courant, lèvre gonflée
    - F [enceinte](pregnant) 5 mois tombée s/ genoux, pas de choc abdo
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Mon père est tombé et [s'est relevé](on_ground:no), [il parle](conscious).
    - Elle a glissé, pas de malaise, et elle remarche.
    - Il est tombé de la première marche.
    - Il est tombé d'un mètre.
    - Pas du toit, non, il est tombé du tabouret.
    - Elle s'est cognée en tombant mais n'a [pas perdu connaissance](conscious).
    - Il a eu un AVC il y a dix ans, là il a juste trébuché et s'est écorché.
    - Il est tombé sur le balcon, une bosse.
    - Elle a raté une marche mais [elle parle](conscious) et réagit.
    - Il est tombé [du deuxième](floor) barreau.
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La [victime](injured), tombée de sa hauteur, souffrait du poignet.
    - Sa glissade lui a valu trois points de suture.
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - voilà j'ai fait une chute hier soir et sur le coup ça allait, mais là je peux plus lever le bras
    - ma fille s'est pris une bûche en courant, elle a le menton ouvert, faut recoudre vous croyez
    - il s'est rétamé comme une crêpe, il [s'est relevé](on_ground:no) tout seul, il a mal à l'épaule
    - [je me suis cassé](caller_is_victim) la binette, rien de méchant mais je prends des anticoagulants alors je préfère appeler
    - heu ma copine a loupé une marche, sa cheville a fait crac
    - il était sur le troisième barreau de l'échelle, pas haut, il est retombé sur le talon et il boite
    - je me suis pété la gueule dans les escaliers, j'ai le dos en compote
    - elle s'est gaufrée avec ses talons, elle a les deux genoux [en sang](bleeding), enfin éraflés
    - ben en fait j'ai voulu courir, j'ai fait une cascade, et là j'ai la paume toute râpée et le pouce bloqué
    - c'est ma belle-fille, elle a descendu les marches sur le dos, elle [s'est remise debout](on_ground:no) mais elle a du mal à s'asseoir
    - il a fait boum sur les fesses et puis la tête, il a pleuré, là il mange un gâteau
    - je me suis pris un billet de parterre, j'ai le genou comme un ballon
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - le [bébé](infant) est tombé de la table allongé il a pleuré tout de suite
    - j'ai glissé dans ma bai noire je suis sortie mais [j'ai mal aux](caller_is_victim,injured) cotes
    - mon fils a basculé du lit super posé [il marche](on_ground:no)
    - ma petite a roulé du cas napé elle a une marque sur la joue
    - j'ai loupé une marche [à la maison](place:home) j'ai le pied gonflé je marche quand même
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [Bébé](infant) a roulé du canapé.
    - J'ai glissé sous la douche.
    - Elle est tombée [de son lit](place:home).
    - chute de la table à langer
    - Il a dérapé [dans sa baignoire](place:home).
    - Maman a buté dans le tapis du salon.
    - chute à [domicile](place:home)
    - Il a basculé de sa chaise haute.
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - chute [dom](place:home) [F 72a](age), relevée, hématome coude
    - [nourrisson 7 mois](age,infant) tombé du lit parental, a pleuré de suite, pas de vomi
    - enf 4a chute lit superposé, bosse frontale, joue
    - glissade douche [H 58](age), dlr costale, marche
    - chute 3 marches cave, entorse chev G
    - chute tabouret cuisine, poignet déformé, assise
    - Homme de [66 ans](age), chute d'un escabeau dans son garage, douleur de l'épaule, debout.
    - chute parc à jouets BB 11 mois, éveillé, [dom](place:home)
    - [F 55a](age) glissade carrelage cuisine, fessalgie, marche ok
    - [H 40a](age) tombé échelle grenier 1 m [chez lui](place:home), cheville
    - chute nuit [dom](place:home), recouché seul, [plaie](bleeding) coude
    - Fillette de [5 ans](age) tombée du canapé, coude douloureux, pas de choc crânien.
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Ma mère est tombée [dans son salon](place:home), [elle est debout](on_ground:no), elle [a mal au](injured) poignet.
    - J'ai cru qu'il était tombé de la fenêtre, mais c'est du lit.
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un quinquagénaire s'est luxé le coude en tombant d'un marchepied à son [domicile](place:home).
    - La fillette avait dévalé quelques marches du pavillon, sans gravité.
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - bonjour, heu, j'ai tourné le dos deux secondes et mon [bébé](infant) a roulé [de notre lit](place:home), il a hurlé, là ça va mieux
    - j'étais en chaussettes et j'ai descendu l'escalier [de la maison](place:home) sur les fesses, je marche mais aïe
    - mon mari accrochait les rideaux, l'escabeau s'est replié, il [s'est relevé](on_ground:no) mais son poignet a une drôle de forme
    - la petite sautait sur le canapé et elle est partie en arrière, elle a un œuf derrière la tête
    - je me suis ramassé en sortant [de la baignoire](place:home), j'ai tapé les côtes, ça me lance quand je ris
    - alors ma mère est tombée ce matin [dans sa cuisine](place:home), on l'a remise [dans son fauteuil](place:home), mais elle a le genou comme un melon
    - [je suis tombé](caller_is_victim) de la mezzanine de mon kot, enfin de l'échelle, un mètre quoi, je crois que j'ai le pied foulé
    - mon fils il tombe du lit, il a bosse ici, [il pleure](conscious) un peu, c'est grave ?
    - j'ai fait un vol plané sur ma terrasse mouillée, j'ai pu rentrer, mais le coude a doublé
    - j'ai descendu la poubelle [de la chambre](place:home), enfin bref, j'ai loupé deux marches [dans la maison](place:home) et j'ai le pied comme une patate
    - mon [bébé](infant) a basculé du transat posé sur la table [de la cuisine](place:home), il [est réveillé](conscious), il a une marque rouge
    - je peignais mon plafond, le tabouret a fichu le camp, je suis debout mais j'ai l'épaule en vrac
    - ma fille a dégringolé l'escalier du duplex avec son doudou, elle a pleuré, elle [saigne un peu](severe_bleeding:no,bleeding) de la lèvre
    - en sortant du lit j'ai marché sur le chien et je suis parti en avant, j'ai le nez tout gonflé
    - mon mari est tombé de l'échelle [dans le jardin](place:home), pas haut, il est rentré à pied mais il se tient les reins
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: unsaid, attack: "no", style: asr}
  examples: |
    - la terre s'est éboulé sur lui il est enterré jusqu'au coup
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il est [enseveli](buried) sous la terre.
    - [ensevelissement](buried)
    - La tranchée s'est refermée sur lui.
    - Un enfant est enfoui sous le sable.
    - Elle est enterrée vivante [sous les gravats](buried).
    - Il a été englouti par le grain.
    - Le talus l'a recouvert.
    - personne [ensevelie](buried)
    - Il est pris sous un tas de terre.
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: unsaid, attack: "no", style: notes}
  examples: |
    - 1 [enseveli](buried) sous remblai, voix audible
    - enfoui copeaux, seule tête dépasse
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: home, attack: "no", style: speech}
  examples: |
    - mon mari creusait pour le drain le long [de la maison](place:home), la terre lui est tombée dessus, je vois que son bras
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: street, attack: "no", style: report}
  examples: |
    - Le trou qu'il creusait [sur la plage](place:street) se referme sur un adolescent
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: street, attack: "no", style: speech}
  examples: |
    - les gamins creusaient un tunnel dans la dune, tout s'est affaissé, y en a un dessous
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: work, attack: "no", style: asr}
  examples: |
    - [un ouvrier](place:work) est en sevelit dans la tranché
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: work, attack: "no", style: notes}
  examples: |
    - terrassier [enseveli](buried) tranchée 2 m
    - agri enlisé cellule à grains jusqu'au cou
    - paroi de fouille éboulée s/ canalisateur
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: work, attack: "no", style: report}
  examples: |
    - Un puisatier [enseveli](buried) sous trois mètres de terre
    - [Un employé](place:work) de la sablière a disparu sous un tas de granulats.
    - Un maçon pris jusqu'à la poitrine dans l'éboulement d'une fouille
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: work, attack: "no", style: speech}
  examples: |
    - la tranchée s'est éboulée, [mon collègue](place:work) a de la terre jusqu'au menton, on creuse à la main
    - il est descendu dans le silo, le maïs l'a aspiré, on le voit plus
    - le camion a benné le sable sans le voir, notre manœuvre est en dessous
- intent: C02.13.00
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: asr}
  examples: |
    - mon fils a essayé de se suis cider
- intent: C02.13.00
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il a tenté de se suicider.
    - tentative de suicide
    - Elle vient d'attenter à ses jours.
    - Mon ami est en train de se tuer.
    - tentative d'autolyse
    - Elle a essayé de se donner la mort.
    - Mon voisin vient de faire une TS.
    - Il a voulu mettre fin à ses jours.
    - suicide en cours
    - Elle a voulu se suicider à l'instant.
    - Il vient d'essayer d'en finir.
- intent: C02.13.00
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - TS en cours moyen inconnu
    - passage à l'acte suicidaire annoncé par tél, pas de détail
- intent: C02.13.00
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - mon amie vient de faire une tentative, je sais pas avec quoi, sa mère m'a appelée en hurlant
    - il m'a dit qu'il était en train de passer à l'acte, qu'il se supprimait, et il a raccroché
- intent: C02.13.01
  metadata: {departure: "2111", vital: true, signs: [overdose, unconscious], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle a pris ses somnifères, tout le stock, y a un mot, j'[arrive pas à la réveiller](conscious:no)
    - il a mélangé ses médocs et du whisky pour se suicider, il est dans le [coma](conscious:no) je crois
- intent: C02.13.01
  metadata: {departure: "2111", vital: true, signs: [overdose, unconscious], place: home, attack: "no", style: notes}
  examples: |
    - [IMV](overdose) inco [ds son lit](place:home), boîtes vides
    - [coma](conscious:no) toxique [dom](place:home), mot d'adieu, plaquettes au sol
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle a avalé tout ses cachets elle veut mourir
    - il a pris plein de somme ni fer pour se suicider
    - j'ai [pris toute la boîte](overdose) de dos liprane exprès
    - tentative de suicide avec des médicament ma sœur
    - ma fille a fait une t s elle a pris des comprimés
    - il a vidé ses anti dépresseurs pour en finir
    - euh j'ai avalé tous mes médocs j'en peux plus
    - elle a pris du lexo mille toute la boîte et de l'alcool pour mourir
    - ma mère a pris tout c'est médicaments elle a laissé une lettre
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle a [avalé tous ses somnifères](overdose).
    - Il a pris des cachets pour mourir.
    - [intoxication médicamenteuse](overdose) volontaire
    - J'ai vidé la boîte exprès.
    - tentative de suicide aux médicaments
    - Ma sœur s'est bourrée de calmants.
    - Il a voulu se tuer avec ses pilules.
    - [surdose](overdose) volontaire
    - Elle s'est empoisonnée aux médicaments.
    - Il a englouti ses antidépresseurs volontairement.
    - J'ai pris trop de cachets pour en finir.
    - suicide aux somnifères
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: notes}
  examples: |
    - [IMV](overdose) [F 17a](age) paracétamol qté inconnue
    - TS médoc benzo + OH
    - [IMV](overdose) polymédicamenteuse, blisters vides, lettre
    - autolyse par psychotropes [H 44a](age) [somnolent](drowsy)
    - Patiente de [52 ans](age), ingestion volontaire de son traitement il y a une heure.
    - TS CACHETS ATCD DEPRESSION
    - injection volontaire insuline but suicidaire
    - [IMV](overdose) tramadol + alcool, ambivalent
    - TDS par cp, récidive, [F 29a](age)
    - intox volontaire lithium, heure ?
    - ado a pris ttes les gélules de sa mère, voulait mourir
    - [IMV](overdose)
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Elle a [avalé tous ses comprimés](overdose), ce n'est pas un accident.
    - Il ne menace plus, il les a [pris, toute la boîte](overdose).
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: report}
  examples: |
    - Une lycéenne avait absorbé une dose massive de comprimés dans un geste suicidaire.
    - Tentative de suicide par médicaments d'un homme de [60 ans](age)
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai fait une bêtise, j'ai avalé mes cachets, tous, je voulais que ça s'arrête
    - ma copine m'a envoyé un message d'adieu, elle dit qu'elle a pris ses Xanax avec de la vodka
    - heu mon frère s'est enfilé ses anxiolytiques pour se foutre en l'air
    - elle a gobé un tas de médocs après la rupture, exprès, elle commence à piquer du nez
    - il a pris beaucoup comprimés, il veut plus vivre
    - je regrette, j'ai pris le tube de Lexomil tout à l'heure, je veux pas mourir en fait
    - je suis écoutante, j'ai une dame en ligne qui vient d'absorber son traitement du mois pour mourir
    - mon pote est en direct sur son téléphone, il a bouffé tous ses cachetons, il dit ciao tout le monde
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: public_building, attack: "no", style: speech}
  examples: |
    - je suis l'infirmière du lycée, une élève vient de me dire qu'elle a avalé des plaquettes aux toilettes pour se tuer
    - réception de l'hôtel, un client a pris des cachets dans sa chambre, il a laissé une lettre, il est vaseux
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: home, attack: "no", style: notes}
  examples: |
    - [F 61a](age) [dom](place:home), bêtabloquants avalés volontairement, [cste](conscious)
    - TS médicamenteuse chez ses parents, 16a, vomit
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: home, attack: "no", style: report}
  examples: |
    - Une quadragénaire a tenté de mettre fin à ses jours en absorbant des médicaments à son [domicile](place:home).
    - Le désespéré avait ingéré un cocktail de barbituriques [dans sa chambre](place:home).
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: home, attack: "no", style: speech}
  examples: |
    - je rentre [à la maison](place:home) et ma fille me dit qu'elle a pris toute l'armoire à pharmacie, elle voulait mourir
    - mon mari est [dans le lit](place:home), y a des plaquettes vides partout et une lettre, il bafouille
    - maman a mangé tous ses médicaments [dans sa chambre](place:home), elle a dit pardon
    - c'est ma femme, elle est dépressive, je viens de trouver quatre boîtes vides dans la poubelle [de la salle de bain](place:home), elle m'avoue qu'elle a tout pris
    - mon ado s'[est enfermée](stuck) [dans sa chambre](place:home), elle a écrit à sa copine qu'elle avait avalé des médicaments pour mourir
    - ma cokoteuse a pris tous ses calmants dans son kot, elle voulait en finir, elle sait plus parler droit
- intent: C02.13.02
  metadata: {departure: "2110", vital: true, signs: [hanging, cardiac_arrest], place: unsaid, attack: "no", style: notes}
  examples: |
    - [pendaison](hanging) [ACR](cardiac_arrest) corde coupée
    - [découverte pendu](hanging), froid, ne [respire pas](breathing:no)
- intent: C02.13.02
  metadata: {departure: "2110", vital: true, signs: [hanging, cardiac_arrest], place: unsaid, attack: "no", style: speech}
  examples: |
    - je l'ai décroché, il s'était passé la corde au cou, il [respire pas](breathing:no)
    - elle [s'est pendue](hanging), elle est froide, y a plus de souffle
- intent: C02.13.02
  metadata: {departure: "2110", vital: true, signs: [hanging, cardiac_arrest], place: street, attack: "no", style: report}
  examples: |
    - Un homme [retrouvé pendu](hanging), [sans vie](conscious:no), dans un bois
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: unsaid, attack: "no", style: asr}
  examples: |
    - il c'[est pendu](hanging) venez vite
    - j'ai trouvé mon frère pend du à une poutre
    - y a un pendu il bouge encore les pied
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il [s'est pendu](hanging).
    - [pendaison](hanging)
    - Elle a tenté de se pendre.
    - J'ai trouvé mon oncle pendu.
    - Il est au bout d'une corde.
    - Quelqu'un [s'est pendu](hanging) à un arbre.
    - tentative de [pendaison](hanging)
    - Elle s'étrangle volontairement avec un foulard.
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: unsaid, attack: "no", style: notes}
  examples: |
    - TS strangulation lien, sillon cervical
    - [pendaison](hanging) incomplète [H 40a](age), convulse
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Elle [est pendue](hanging) dans l'escalier.
    - Il ne jouait pas, il a voulu se pendre avec la corde.
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: unsaid, attack: "no", style: report}
  examples: |
    - Un détenu tente de se pendre avec ses draps
    - L'homme a été dépendu de justesse par un proche.
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: home, attack: "no", style: asr}
  examples: |
    - mon mari [s'est pendu](hanging) dans le gare âge
    - elle s'est mis la corde au coup dans le grenier
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: home, attack: "no", style: notes}
  examples: |
    - pendu garage [H 55a](age), fils le soutient
    - TS [pendaison](hanging) [dom](place:home) dépendue [respire](breathing)
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: home, attack: "no", style: speech}
  examples: |
    - mon mari, il est dans la grange, il [s'est pendu](hanging), oh non, je le porte par les jambes
    - j'ai ouvert la porte [de sa chambre](place:home), il s'est accroché avec sa ceinture, il bouge encore
    - papa il est attaché par le cou dans le garage, ses pieds touchent pas
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: street, attack: "no", style: speech}
  examples: |
    - je faisais mon footing, y a quelqu'un de pendu sous la passerelle
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: work, attack: "no", style: speech}
  examples: |
    - on a trouvé [un collègue](place:work) pendu dans la réserve, on est en train de couper la sangle
- intent: C02.13.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un homme s'est immolé.
    - immolation par le [feu](fire)
    - Elle s'est volontairement mis le [feu](fire).
- intent: C02.13.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: notes}
  examples: |
    - auto-immolation [H 50a](age), éteint, [brûlé](fire) 60 %
- intent: C02.13.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: street, attack: "no", style: report}
  examples: |
    - Il s'immole par le [feu](fire) sur le parvis du tribunal
- intent: C02.13.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: street, attack: "no", style: speech}
  examples: |
    - un homme s'est arrosé et il a allumé son briquet devant la préfecture, on l'a éteint avec des vestes
- intent: C02.13.03
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - il s'est vidé un bidon d'essence dessus, il a le briquet à la main, il dit qu'il va se cramer
- intent: C02.13.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "either", style: asr}
  examples: |
    - il s'est tiré une balle il voulait se suicidé
- intent: C02.13.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "either", style: bare}
  examples: |
    - Il s'est tiré une balle dans la tête.
    - suicide par arme à feu
    - Il a retourné le fusil contre lui.
- intent: C02.13.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "either", style: pairs}
  examples: |
    - Personne ne lui a [tiré dessus](shooting), il a voulu se tuer avec son pistolet.
- intent: C02.13.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: home, attack: "either", style: notes}
  examples: |
    - TS fusil [dom](place:home), délabrement facial, [respire](breathing)
    - autolyse arme de poing [ds sa chambre](place:home)
- intent: C02.13.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: home, attack: "either", style: report}
  examples: |
    - Un agriculteur a tenté de se donner la mort avec son arme, à son [domicile](place:home).
- intent: C02.13.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: home, attack: "either", style: speech}
  examples: |
    - mon père a laissé un mot et il s'est mis un [coup de fusil](shooting) dans l'atelier, il fait encore du bruit
    - mon voisin a voulu se faire sauter la cervelle [dans sa cuisine](place:home), il a tiré, il est vivant
- intent: C02.13.04
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: home, attack: "either", style: speech}
  examples: |
    - mon mari est [dans la chambre](place:home) avec le canon sous le menton, il dit qu'il va tirer
- intent: C02.13.05
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle s'est ouvert les vaines y a [du sang](bleeding) partout
    - il s'est taillé les poignées il veut mourir ça coule fort
- intent: C02.13.05
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle s'est ouvert les veines.
    - phlébotomie hémorragique
    - Il s'est tailladé les poignets, ça coule fort.
    - Il s'est tranché les veines.
    - Elle s'est [entaillé](bleeding) les poignets pour mourir.
- intent: C02.13.05
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: notes}
  examples: |
    - phlébo 2 poignets [saigne](bleeding) +++
    - TS rasoir avant-bras [plaies](bleeding) profondes hémorragiques
- intent: C02.13.05
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Elle s'est ouvert le poignet exprès, ça [saigne fort](severe_bleeding,bleeding).
- intent: C02.13.05
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: report}
  examples: |
    - La désespérée s'était sectionné les veines et avait [perdu beaucoup de sang](severe_bleeding,bleeding).
- intent: C02.13.05
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: speech}
  examples: |
    - ma sœur s'est coupé les veines [dans la baignoire](place:home), l'eau est toute rouge
    - je me suis ouvert les bras [dans ma chambre](place:home), je voulais en finir, ça coule beaucoup
- intent: C02.13.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: notes}
  examples: |
    - TS arme blanche thorax auto-infligée
- intent: C02.13.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: speech}
  examples: |
    - il s'est planté lui-même un couteau dans le ventre en disant qu'il voulait crever
- intent: C02.13.05
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - ado scarif superficielles chambre, idées noires, [saignement stoppé](severe_bleeding:no,bleeding)
- intent: C02.13.05
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ma fille s'est fait des [entailles](bleeding) sur le bras [dans sa chambre](place:home), c'est superficiel, elle dit qu'elle voulait mourir
- intent: C02.13.06
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: asr}
  examples: |
    - il s'est des fenêtré [du quatrième](floor)
- intent: C02.13.06
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il s'est défenestré.
    - Elle s'est jetée [du cinquième](floor).
    - Il a sauté dans le vide.
- intent: C02.13.06
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: notes}
  examples: |
    - défenestration volontaire R+4, vivante
    - TS précipitation du toit
- intent: C02.13.06
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Elle n'a pas glissé, elle a sauté [du quatrième](floor).
- intent: C02.13.06
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: report}
  examples: |
    - Un quinquagénaire se jette [du sixième](floor) étage
- intent: C02.13.06
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle a dit adieu et elle a sauté par la fenêtre, on est [au quatrième](floor)
    - le voisin vient de se jeter de son balcon, il est en bas, il remue
- intent: C02.13.06
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: unsaid, attack: "no", style: asr}
  examples: |
    - il veut sauté par la fenêtre il est sur le bord
    - elle menace de se jeter du toi de l'immeuble
- intent: C02.13.06
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: unsaid, attack: "no", style: bare}
  examples: |
    - Elle [menace de sauter par la fenêtre](about_to_jump).
    - Il [veut se jeter du toit](about_to_jump).
    - [menace de défenestration](about_to_jump)
    - Je vais sauter du balcon.
- intent: C02.13.06
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: unsaid, attack: "no", style: notes}
  examples: |
    - F sur rebord fenêtre 6e, [menace de sauter](about_to_jump)
    - suicidaire a enjambé garde-corps balcon
- intent: C02.13.06
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Elle n'a pas encore sauté, elle est sur la corniche [du quatrième](floor).
- intent: C02.13.06
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: unsaid, attack: "no", style: report}
  examples: |
    - Un homme menace de se précipiter [du dixième](floor) étage
- intent: C02.13.06
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a une femme debout sur le rebord de sa fenêtre en face, [elle crie](conscious) qu'elle va le faire
    - mon fils est passé de l'autre côté de la rambarde, [au huitième](floor), il veut se balancer
    - je suis sur le toit, je vais sauter, je voulais juste le dire à quelqu'un
- intent: C02.13.06
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: home, attack: "no", style: speech}
  examples: |
    - ma mère a ouvert la fenêtre du salon, elle est à cheval dessus, on est [au septième](floor), elle dit laissez-moi partir
- intent: C02.13.07
  metadata: {departure: "1520", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: asr}
  examples: |
    - quelqu'un s'est jeté sous le r e r
- intent: C02.13.07
  metadata: {departure: "1520", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un homme s'est jeté sous le train.
    - Elle a sauté devant le métro.
    - suicide sur les rails
- intent: C02.13.07
  metadata: {departure: "1520", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - acc de personne TER, geste volontaire
    - TS métro, [vict](injured) sous la rame
- intent: C02.13.07
  metadata: {departure: "1520", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: report}
  examples: |
    - Trafic interrompu après le geste désespéré d'une femme, happée par un TGV
- intent: C02.13.07
  metadata: {departure: "1520", vital: true, signs: [other_distress], place: public_building, attack: "no", style: report}
  examples: |
    - Un voyageur s'est volontairement précipité sous une rame en station.
- intent: C02.13.07
  metadata: {departure: "1520", vital: true, signs: [other_distress], place: public_building, attack: "no", style: speech}
  examples: |
    - [en gare](place:public_building), un homme s'est laissé tomber exprès devant le train qui arrivait
- intent: C02.13.07
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: street, attack: "no", style: notes}
  examples: |
    - suicidaire marche s/ voies SNCF
- intent: C02.13.07
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: street, attack: "no", style: speech}
  examples: |
    - une jeune femme est couchée sur les rails, elle dit qu'elle attend le train pour mourir
- intent: C02.13.08
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: street, attack: "no", style: asr}
  examples: |
    - une dame [veut sauter du pont](about_to_jump) elle a passé la barrière
- intent: C02.13.08
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: street, attack: "no", style: notes}
  examples: |
    - H parapet viaduc veut sauter
    - désespérée bord de falaise, refuse de reculer
- intent: C02.13.08
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: street, attack: "no", style: report}
  examples: |
    - Juché sur une grue, il [menace de se jeter dans le vide](about_to_jump)
- intent: C02.13.08
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: street, attack: "no", style: speech}
  examples: |
    - sur le grand pont y a un gars qui a enjambé, il regarde en bas, [il pleure](conscious)
- intent: C02.13.08
  metadata: {departure: "2122", vital: true, signs: [other_distress], place: home, attack: "no", style: bare}
  examples: |
    - Il a ouvert le [gaz](gas) pour mourir.
    - suicide au [gaz](gas) [dans sa cuisine](place:home)
- intent: C02.13.08
  metadata: {departure: "2122", vital: true, signs: [other_distress], place: home, attack: "no", style: report}
  examples: |
    - Un locataire suicidaire ouvre le [gaz](gas) dans son studio
- intent: C02.13.08
  metadata: {departure: "2122", vital: true, signs: [other_distress], place: home, attack: "no", style: speech}
  examples: |
    - mon ex s'[est enfermé](stuck) [chez lui](place:home), il a ouvert la bonbonne et il dit qu'il va en finir
- intent: C02.13.08
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il a bu du poison pour mourir.
    - Elle a avalé de la mort-aux-rats exprès.
- intent: C02.13.08
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - TS ingestion désherbant
    - a bu déboucheur pour en finir
- intent: C02.13.08
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: home, attack: "no", style: speech}
  examples: |
    - mon père s'[est enfermé](stuck) dans le garage moteur allumé, il a laissé une lettre d'adieu
- intent: C02.13.08
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: report}
  examples: |
    - Elle se jette dans le fleuve pour mettre fin à ses jours
- intent: C02.13.08
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: speech}
  examples: |
    - une femme a posé ses chaussures et s'est jetée dans le canal exprès, elle se laisse couler
- intent: C02.14.01
  metadata: {departure: "2470", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - [vict](injured) viol errante [VP](place:street), choquée
- intent: C02.14.01
  metadata: {departure: "2470", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - j'ai trouvé une jeune femme [dans le parc](place:street), les habits déchirés, elle dit qu'on a abusé d'elle
- intent: C02.14.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je me suis fait violet hier soir par un homme
- intent: C02.14.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai été violée.
    - Il a abusé d'elle de force.
    - suspicion de viol
    - Elle s'est fait violer.
    - On m'a droguée puis violée.
- intent: C02.14.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une étudiante dénonce un viol après une soirée
- intent: C02.14.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [F 23a](age) dit avoir été violée cette nuit, rentrée [chez elle](place:home)
    - rapport imposé, soumission chimique ?, [vict](injured) à son [dom](place:home)
- intent: C02.14.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je sais pas comment le dire, un homme m'a forcée cette nuit, [chez moi](place:home), je voulais pas
    - ma fille est rentrée [à la maison](place:home) en larmes, elle dit qu'un garçon l'a violée
- intent: C02.14.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il m'a fait des à touchements
- intent: C02.14.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il m'a tripotée.
    - agression sexuelle
    - Elle a subi des attouchements.
    - Un inconnu lui a mis la main aux fesses.
    - Il m'a embrassée de force.
- intent: C02.14.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - AS par connaissance, caresses imposées, pas de lésion
- intent: C02.14.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ma petite m'a raconté que le monsieur lui a mis la main dans la culotte
- intent: C02.14.02
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - frotteur [ds le métro](place:public_building), [vict](injured) [non blessée](injured:no)
    - attouchements s/ cliente en boîte
- intent: C02.14.02
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Une passagère victime de gestes déplacés et de caresses forcées dans le tramway
- intent: C02.14.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - un homme m'a plaquée contre un mur [dans la rue](place:street) et m'a touché la poitrine, je suis [pas blessée](injured:no)
- intent: C02.14.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un homme exhibe son sexe.
    - exhibitionniste
- intent: C02.14.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a un exhibition niste [dans le parc](place:street)
- intent: C02.14.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - exhib abords école
- intent: C02.14.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un satyre se dénude devant des promeneuses
- intent: C02.14.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un pervers le pantalon baissé qui se touche devant l'aire de jeux
- intent: C02.14.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il me harcèle sexuellement.
    - avances obscènes répétées
- intent: C02.14.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il arrête pas de m'envoyer des messages cochons, tous les jours, je lui ai dit non cent fois
- intent: C02.14.04
  metadata: {departure: "NONE", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Un gérant accusé de propos sexuels répétés envers ses vendeuses
- intent: C02.14.04
  metadata: {departure: "NONE", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - mon chef m'envoie des photos de son sexe [au bureau](place:work) et me fait du chantage pour coucher
- intent: C02.15.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - dans la bagarre y en a un qui a pris une droite, il est [tombé raide](collapsed) [sur le trottoir](place:street), il se réveille pas
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - bagarre [ds bar](place:public_building), client [plaie](bleeding) crâne
    - rixe lycée 2 élèves, lèvre fendue
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Mêlée générale au bowling, un client [blessé](injured)
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - je suis le patron du café, deux clients se sont cognés, y en a un qui a la pommette fendue
    - au mariage, [dans la salle des fêtes](place:public_building), les deux familles se sont foutu dessus, on a trois amochés
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a une bagarre [dans la rue](place:street) un gars est [blessé](injured)
    - une rix devant la boîte de nuit y en a deux qui [saignent](bleeding)
    - ils se sont battu [sur la place](place:street) il a le né cassé
    - grosse baston [sur le parking](place:street) y a des [blessé](injured)
    - deux gars se sont tapé dessus dehors y en a un qui [saigne](bleeding) de la tête
    - ça se castagne [devant le bar](place:street) un homme [est à terre](on_ground) [il parle](conscious)
    - des jeunes se sont bagarré [sur le trottoir](place:street) y en a un qui a l'œil fermé
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - bagarre de rue avec [blessés](injured)
    - rixe sur la [voie publique](place:street)
    - Ça se castagne dehors, un gars [saigne](bleeding).
    - Une baston a fait [un blessé](victims,injured) place du marché.
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - rixe [VP](place:street) [2 blessés](victims,injured) légers police avisée
    - bagarre sortie discothèque, arcade ouverte
    - affrontement bandes, 1 au sol cs
    - RIXE FETE FORAINE NEZ CASSE
    - échauffourée supporters parvis, contusions
    - bagarre alcoolisés [VP](place:street), 1 [plaie](bleeding) scalp
    - rixe 15 indiv, battes, [3 UR](victims), parking
    - règlement à coups de poing devant snack, [1 bl](victims,injured)
    - bagarre campement, 2 contus
    - rixe terrasse, verre lancé, [plaie](bleeding) front
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Ils ne chahutent pas, ils se battent [dans la rue](place:street) et l'un [saigne](bleeding).
    - Ils se battent [sur la place](place:street), l'un est [blessé](injured).
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - La fête votive dégénère en pugilat : [trois blessés](victims,injured)
    - Une rixe entre bandes rivales a fait [deux blessés](victims,injured) légers sur l'esplanade.
    - Bataille rangée à la sortie du bal, un jeune contusionné
    - Coups de poing entre forains : deux hommes soignés sur place
    - Une querelle d'ivrognes fait [un blessé](victims,injured) sur les quais
    - Des heurts ont opposé une vingtaine de jeunes [devant la gare](place:street), l'un d'eux a été touché à la tête.
    - Le concours de belote finit en bagarre [sur le trottoir](place:street), un joueur [blessé](injured)
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - ça se bat [devant le bar](place:street), ils sont une dizaine, y en a un par terre qui a le nez éclaté
    - heu y a eu une embrouille entre deux groupes [sur la place](place:street), ça a tapé, deux jeunes [saignent](bleeding)
    - deux automobilistes se sont mis sur la gueule au carrefour, le plus vieux a l'arcade ouverte
    - grosse bagarre à la ducasse, ça vole les chaises, y a [des blessés](several_victims,injured)
    - des SDF se sont frittés sous les arcades, un des deux a la bouche [en sang](bleeding)
    - c'est parti en vrille à la sortie du match, ils se sont bastonnés, mon pote a la main cassée
    - beaucoup personnes frapper ensemble [dans la rue](place:street), un monsieur [blessé](injured) la tête
    - alors ça a commencé pour une cigarette, et là ils sont à six à se taper sur le boulevard, y en a un qui boite et qui [saigne](bleeding)
    - deux filles se sont battues devant le collège, y en a une qui a des touffes arrachées et le visage griffé
    - ça s'est mis des gnons à la fête du village, le fils du boulanger a le pif [en sang](bleeding)
    - une margaille entre étudiants [sur la place](place:street), un des gars a l'arcade pétée
    - c'est la guerre en bas, deux bandes avec des bâtons, j'en vois un assis qui se tient la tête
    - ils se sont rentrés dedans à la terrasse, coups de poing, coups de chaise, [deux blessés](victims,injured)
    - y a eu un tête à tête derrière la gare, le perdant a la mâchoire de travers
    - à la sortie du bal ça a dégénéré, ça s'est avoiné sévère, j'ai deux gars [en sang](bleeding) [sur le parking](place:street)
    - j'ai voulu les séparer [dans la rue](place:street) et j'ai pris un pain, et l'autre a la main ouverte
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - ils sont en train de se battre [personne est blessé](injured:no)
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: unsaid, attack: "no", style: asr}
  examples: |
    - ça se bas garre envoyez la police
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ils se battent.
    - Une bagarre a éclaté.
    - Deux hommes se tapent dessus.
    - Ils en sont venus aux mains.
    - Elles se crêpent le chignon.
    - bagarre générale
    - Des jeunes se bagarrent.
    - Ça cogne entre supporters.
    - Les deux clients échangent des coups.
    - rixe
    - Ils se mettent des pains.
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - deux types se bagarrent dans le hall de la gare, les vigiles les séparent, y a [pas de blessé](injured:no)
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - à ma soirée, dans l'appart, deux invités se sont empoignés, y en a un qui a un petit coquard
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - rixe en cours rue, [0 blessé](victims,injured:no), pr la police
    - individus s'empoignent parking, [pas de vict](injured:no)
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Ils se battent [sur la place](place:street), [aucun n'est blessé](injured:no).
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: street, attack: "no", style: speech}
  examples: |
    - y a des mecs qui se tapent sous mes fenêtres [dans la rue](place:street), ils sont tous debout, personne a l'air blessé
    - ça se chicore [sur le parking](place:street), envoyez une patrouille avant que ça finisse mal
- intent: C02.15.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ses agresseurs l'ont laissé [inconscient](conscious:no).
    - On l'a assommé à coups de batte.
- intent: C02.15.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - lynché [VP](place:street) coups de pied tête, inco
    - agression barre de fer trottoir, [aréactif](conscious:no)
- intent: C02.15.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: report}
  examples: |
    - Un étudiant laissé pour mort, [inconscient](conscious:no), après un lynchage [dans la rue](place:street)
- intent: C02.15.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - ils se sont acharnés sur lui à terre dans la ruelle, [il bouge plus, il répond pas](silent,conscious:no)
- intent: C02.15.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: street, attack: "no", style: speech}
  examples: |
    - ils lui ont éclaté la tête à coups de barre [sur le parking](place:street), ça [saigne énormément](severe_bleeding,bleeding)
- intent: C02.15.02
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - vigile frappé par client, pommette
    - contrôleur agressé en service, dent cassée
- intent: C02.15.02
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Une infirmière frappée par un patient pendant sa garde
- intent: C02.15.02
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - un client a sauté par-dessus le comptoir et a cogné [mon employé](place:work), il [saigne](bleeding) du nez
    - je suis chauffeur de bus, en service, un passager m'a mis un coup de tête
- intent: C02.15.02
  metadata: {departure: "2450", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - [dans le métro](place:public_building) un homme vient de se faire rouer de coups, il est assis sur le quai, il [saigne](bleeding)
    - un parent d'élève a frappé un autre papa dans le hall de l'école, il a le nez cassé
- intent: C02.15.02
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - je me suis fait à graisser [dans la rue](place:street) j'ai la bouche [en sang](bleeding)
    - il s'est fait tabassé [sur le parking](place:street) par trois types
    - un homme a reçu des coups de point à l'[arrêt de bus](place:street)
    - une femme s'est fait frappé [dans la rue](place:street) elle a le visage en flé
    - ils m'ont roué de cou [dans le parc](place:street)
    - mon copain a pris un coup de boule devant la boîte
    - on vient de se faire attaqué [dans la rue](place:street) mon ami a pris des cous de pieds
- intent: C02.15.02
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [Un passant](place:street) a été passé à tabac.
    - Agressée [dans la rue](place:street), elle [saigne](bleeding).
    - Il s'est fait lyncher [sur le parking](place:street).
- intent: C02.15.02
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - agression [VP](place:street) [H 30a](age) coups de poing visage
    - F molestée arrêt de tram, hématomes
    - [vict](injured) passage à tabac, dlr côtes, auteurs partis, square
    - gazé lacrymo + frappé [ds la rue](place:street)
    - CBV [VP](place:street) [F 25a](age) trauma facial
    - agressé par 2 indiv rue, dlr mâchoire
    - Homme de [45 ans](age) frappé sur la [voie publique](place:street), hématome périorbitaire.
- intent: C02.15.02
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un joggeur roué de coups pour un regard
    - Une retraitée a été violemment molestée [sur le trottoir](place:street).
    - Un livreur pris à partie et frappé au visage [en pleine rue](place:street)
    - Un arbitre tabassé [sur le parking](place:street) après la rencontre
    - Agression homophobe : un couple frappé en centre-ville
    - Le maire a été jeté à terre et frappé par un administré, [sur la place](place:street).
    - Un promeneur agressé gratuitement sur les berges souffre d'une fracture du nez.
- intent: C02.15.02
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - je viens de me faire agresser [dans la rue](place:street), ils étaient trois, ils m'ont mis des coups de pied, [j'ai mal](caller_is_victim) partout
    - une dame s'est fait frapper par un type à l'[arrêt de bus](place:street), elle a l'œil fermé
    - mon fils s'est fait défoncer à la sortie du lycée, il est [sur le trottoir](place:street), il a le visage gonflé
    - un gars m'a mis une patate sans raison [sur le quai](place:street), j'ai la lèvre explosée
    - ils l'ont savaté à cinq [dans le parc](place:street) et ils sont partis en courant, [il parle](conscious)
    - on s'est fait tomber dessus en sortant de boîte, mon copain a pris des coups de casque
    - j'ai rien demandé, je rentrais, un mec m'a balayé et m'a shooté dans les côtes, je suis [sur le trottoir](place:street)
    - un cycliste s'est fait sortir de son vélo et frapper par un conducteur énervé, il a la figure [en sang](bleeding)
    - ils ont tapé un sans-abri qui dormait sous le porche, il est tout tuméfié
    - ma copine s'est pris une claque et un coup de genou par un inconnu [dans la rue](place:street)
    - des grands ils ont tapé mon frère [au parc](place:street), il [saigne](bleeding) de la bouche
    - trois hommes frappé moi devant le foyer, dehors, mal la tête, mal le ventre
    - je me suis fait marave à l'arrêt de tram, j'ai une dent qui a sauté
    - mon mari a fait une remarque à des jeunes dehors et ils l'ont démoli, il a le visage en compote
    - une bande m'a [coincée sous](stuck) le tunnel, elles m'ont tiré les cheveux et tapé la tête contre le mur
- intent: C02.15.02
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: unsaid, attack: "no", style: asr}
  examples: |
    - on m'a agresser j'ai des bleus
    - il m'a mis un coup de poing je le connais pas
- intent: C02.15.02
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: unsaid, attack: "no", style: bare}
  examples: |
    - On m'a agressé.
    - Il m'a donné un coup de poing.
    - Elle a été frappée par un inconnu.
    - Je me suis fait tabasser.
    - agression physique
    - Ils l'ont roué de coups.
    - Il a pris un coup de boule.
    - Quelqu'un l'a attaquée.
    - coups et blessures
    - On lui a cassé la gueule.
    - Il s'est fait passer à tabac.
    - Des voyous l'ont battu.
    - J'ai reçu des coups.
    - Elle s'est fait agresser.
    - On l'a frappé au visage.
    - Ils m'ont démonté.
    - Un homme a essayé de m'étrangler.
    - Il s'est pris une dérouillée.
    - Un homme m'a frappé.
    - Ils ont agressé mon fils.
    - Elle a pris une gifle d'un inconnu.
    - On m'a mis une raclée.
- intent: C02.15.02
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: unsaid, attack: "no", style: notes}
  examples: |
    - agression hier, contusions, veut certificat
    - vict de coups, oeil poché
- intent: C02.15.02
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il a pris un coup de poing d'un inconnu.
    - Pas de couteau, ils l'ont frappé à mains nues.
    - Il ne s'est pas cogné tout seul, on l'a frappé.
    - Mon voisin m'a giflée.
- intent: C02.15.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - mon voisin est venu [chez moi](place:home) et il m'a collé une beigne, j'ai la joue qui enfle
    - je me suis fait rosser hier soir, je suis rentré [à la maison](place:home), ce matin j'ai un cocard
- intent: C02.15.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il arrête pas de m'un sulter
- intent: C02.15.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il me couvre d'injures.
    - agression verbale
    - Un inconnu m'a insultée.
- intent: C02.15.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il ne m'a pas frappé, il m'a insulté.
- intent: C02.15.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il me hurle dessus, il me traite de sale pute, il m'a pas frappée
- intent: C02.15.03
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - usager insulte agent d'accueil mairie, pas de coups
- intent: C02.15.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - un type me suit [dans la rue](place:street) en me traitant de tous les noms, il m'a pas touchée
- intent: C02.15.03
  metadata: {departure: "NONE", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Une guichetière copieusement injuriée [à son poste](place:work)
- intent: C02.15.04
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: notes}
  examples: |
    - F inco après coups du mari, [dom](place:home)
    - [bébé](infant) secoué par le père, [aréactif](conscious:no), appart
- intent: C02.15.04
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: report}
  examples: |
    - Une jeune femme dans le [coma](conscious:no) après avoir été battue par son compagnon à leur [domicile](place:home)
- intent: C02.15.04
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: speech}
  examples: |
    - mon beau-père a cogné ma mère contre le mur [de la chambre](place:home), elle [se relève pas](on_ground), [elle répond pas](silent)
- intent: C02.15.04
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: home, attack: "no", style: speech}
  examples: |
    - mon copain m'a étranglée sur le lit, il est parti, j'[arrive presque plus à respirer](breathing_distress)
- intent: C02.15.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: home, attack: "no", style: notes}
  examples: |
    - F [poignardée](weapon_wound) par conjoint [ds la cuisine](place:home)
- intent: C02.15.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: home, attack: "no", style: speech}
  examples: |
    - mon père a [mis un coup de couteau](weapon_wound) à ma mère [dans le salon](place:home)
- intent: C02.15.04
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - je me suis sauvée, je suis [dans la rue](place:street) en chaussons, mon conjoint m'a cassé le nez
- intent: C02.15.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon mari me frappe.
    - violences conjugales
    - Il bat sa femme.
    - Papa tape maman.
    - Son compagnon l'a rouée de coups.
    - Elle maltraite ses enfants.
    - Mon fils a levé la main sur moi.
    - femme battue
    - Mon ex m'a cognée.
    - Ma femme me bat.
    - Son père le frappe.
    - violences intrafamiliales
    - Mon copain est violent avec moi.
    - Il brutalise sa vieille mère.
    - enfant battu
    - Son époux l'a frappée.
    - Il tape sur ses gosses.
    - Mon conjoint m'a donné des coups.
    - Elle est battue par son mari.
- intent: C02.15.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Mon mari m'a giflée.
    - Elle n'est pas tombée, c'est son conjoint qui l'a battue.
- intent: C02.15.04
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - mon mari ma frappé je [suis enfermée](stuck) [dans la salle de bain](place:home)
    - le voisin bas sa femme dans leur appartement
    - violence conjugal [chez moi](place:home) il m'a mis des claques
    - mon père tape ma mer [à la maison](place:home)
    - mon con joint me tape il est [dans la maison](place:home)
    - ma fille se fait battre par son copain [chez eux](place:home)
    - il m'a encore cogné c'est mon mari on est à l'appartement
    - maman se fait taper par papa [dans la chambre](place:home)
    - mon compagnon ma giflé et jeté par terre [chez nous](place:home)
    - mon fils me frappe il est [dans le salon](place:home) j'ai peur
- intent: C02.15.04
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - VIF [dom](place:home), [F 34a](age) giflée, conjoint parti
    - violences conj, ecchymoses bras, réfugiée ds SDB
    - enf 8a frappé par beau-père [à la maison](place:home), marques
    - différend familial avec coups, appart, alcool
    - PA brutalisée par son fils [chez elle](place:home)
    - VC en cours [dom](place:home), cris, enfants présents
    - [F 28a](age) frappée par concubin [chez elle](place:home), lèvre fendue
    - maltraitance [nourrisson](infant) suspectée [dom](place:home), hématomes, parents
    - ado violent frappe sa mère, pavillon
    - coups par ex-conjoint, [dom](place:home), auteur sur place
    - violences s/ mineur par mère, appel de la soeur, appart
- intent: C02.15.04
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - Ce n'est plus une dispute, mon mari me donne des coups [à la maison](place:home).
- intent: C02.15.04
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Ivre, il violente sa compagne devant leurs enfants, au [domicile](place:home) conjugal
    - La mère de famille avait reçu des gifles et des coups de pied de son concubin, [chez eux](place:home).
    - Un tyran domestique s'en prend une nouvelle fois à son épouse, dans leur maison
    - Les voisins ont signalé des coups portés à un enfant par son père, dans le logement.
    - Elle frappe son mari à coups de rouleau dans leur cuisine
- intent: C02.15.04
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je parle doucement, il est [dans le salon](place:home), mon mari m'a encore tapée, j'ai peur
    - papa il fait mal à maman [dans la cuisine](place:home), [elle pleure](conscious), moi je suis caché
    - j'entends ma voisine hurler [chez elle](place:home), son mec la cogne, c'est pas la première fois
    - mon compagnon m'a traînée par les cheveux dans l'appartement, j'ai des bleus
    - mon mari frapper moi, [à la maison](place:home), avec ceinture, s'il vous plaît venir
    - mon grand fils a bu et il a tapé son père dans le couloir
    - ma femme m'a lancé un cendrier à la figure et elle me griffe, je [suis enfermé](stuck) [dans la chambre](place:home)
    - le petit d'à côté se prend des raclées par sa mère, là ça recommence dans leur appart
    - ça fait des années que ça dure mais ce soir il m'a mis un coup de poing devant les enfants, on est [à la maison](place:home)
    - ma sœur vient de m'écrire que son mari est en train de la tabasser [chez eux](place:home)
    - mon ex a forcé ma porte et il m'a jetée contre la table, [j'ai mal au](caller_is_victim,injured) dos
    - quand il a bu il cogne, et là il a bu, il m'a déjà mis deux tartes, je suis dans les toilettes
    - je suis chez ma grand-mère, mon oncle la secoue et lui tord les bras pour de l'argent
    - mon beau-père il m'a tapé avec le balai, je suis [dans ma chambre](place:home), j'ai [dix ans](age)
    - elle dit qu'elle s'est pris une porte mais c'est son homme qui la dérouille, je les entends de l'autre côté du mur
    - ma compagne m'a mordu et frappé avec une poêle [dans notre cuisine](place:home)
    - je peux pas parler longtemps, il est sous la douche, mon fiancé m'a rouée de coups hier et ce matin
    - mes parents se disputent [à la maison](place:home) et là mon père a commencé à la frapper pour de vrai
- intent: C02.15.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il m'a craché dessus.
    - On m'a bousculé exprès.
    - Un type m'a empoigné par le col.
- intent: C02.15.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il m'a poussé et il m'a jeté son verre à la figure, j'ai rien mais quand même
- intent: C02.15.05
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un élu entarté et bousculé [sur le marché](place:street)
- intent: C02.15.05
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - [un passant](place:street) m'a attrapé par la veste et secoué [en pleine rue](place:street), j'ai aucune marque
- intent: C02.15.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il me menace de mord au téléphone
- intent: C02.15.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il menace de me tuer.
    - menaces de mort
    - On cherche à m'intimider.
    - Elle a juré de me faire du mal.
    - Je reçois des menaces.
- intent: C02.15.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - menaces de représailles par SMS
    - voisin promet de lui faire la peau
- intent: C02.15.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - Il ne m'a pas frappé, il a menacé de le faire.
- intent: C02.15.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un enseignant visé par des menaces de mort
- intent: C02.15.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il m'a dit qu'il allait revenir me crever, moi et mes gosses, je le prends au sérieux
- intent: C02.15.06
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - mon voisin tambourine à ma porte en criant qu'il va me défoncer
- intent: C02.16.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: public_building, attack: "no", style: notes}
  examples: |
    - jeu du foulard cour de collège, élève inco
- intent: C02.16.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: speech}
  examples: |
    - ils jouaient à se couper la respiration [dans la chambre](place:home), un défi, et le copain de mon fils [se réveille pas](conscious:no)
- intent: C02.16.01
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - car surfing parking, ado éraflé, défi
- intent: C02.16.01
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un défi sur les réseaux sociaux tourne mal : un collégien [blessé](injured) [dans un square](place:street)
- intent: C02.16.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ils jouent au jeu du foulard.
    - défi dangereux entre ados
- intent: C02.16.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - des ados s'amusent à traverser au dernier moment devant les voitures pour se filmer
- intent: C02.16.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un enfant est laissé à l'abandon.
    - Elle est exploitée comme esclave.
- intent: C02.16.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - PA laissée sans soins ni repas par famille, signalement
- intent: C02.16.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une personne handicapée vivait privée de soins dans un logement insalubre.
- intent: C02.16.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Deux voisins s'engueulent.
    - altercation sans coups
    - Le ton monte entre eux.
    - Ils se querellent bruyamment.
    - dispute entre clients
- intent: C02.16.03
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Vive altercation verbale entre passagers [dans un bus](place:public_building)
- intent: C02.16.03
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - deux clientes se hurlent dessus à la caisse pour une place dans la file, pas de coups
- intent: C02.16.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - prise de bec automobilistes, verbal
- intent: C02.16.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - Ils se disputent [sur la place](place:street), sans se battre.
- intent: C02.16.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a deux messieurs qui s'engueulent pour une place de stationnement, ça crie mais ça tape pas
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - J'ai failli tomber mais je n'ai rien.
    - Je suis tombé sur votre numéro par erreur.
    - Il s'était cassé la jambe il y a vingt ans, tout va bien.
    - Je me noie dans la paperasse.
    - Elle est toujours pendue au téléphone.
    - Ça a été le coup de foudre entre eux.
    - Le chien a aboyé mais n'a mordu personne.
    - Ils ne se battent pas, ils chahutent pour rire.
    - Il ne se noie pas, il fait la planche.
    - On s'est fait battre trois à zéro.
    - Je me suis planté de numéro.
    - Il s'est tiré une balle dans le pied en démissionnant.
    - Je me tue à vous dire que tout va bien.
    - J'ai eu peur qu'il tombe du toit, mais il est redescendu.
    - Il a failli se couper, il n'a rien.
    - Ma chute remonte à l'an dernier, c'est guéri.
    - Mon téléphone est tombé du balcon.
    - Je me suis cassé la tête pour trouver votre adresse.
    - On s'est étouffés de rire.
