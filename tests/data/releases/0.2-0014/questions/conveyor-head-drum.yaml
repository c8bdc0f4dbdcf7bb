format: 1
id: conveyor-head-drum
title: {en: Head drum of a belt conveyor, fr: Tambour de tête d’un convoyeur à bande}
topics: [belts, power, shafts, bearings]
text:
  en: |
    In a quarry, a belt conveyor carries {{ Q }} of gravel up a slope of {{ beta }}, at a steady {{ v }}.
    A geared motor drives the head drum, which pulls the belt by friction. A counterweight keeps the
    belt taut. The conveyor works outdoors, in dust, on a welded frame.

    You will choose the motor, set the tension of the belt, and design the drum’s shaft and bearings.
  fr: |
    Dans une carrière, un convoyeur à bande monte {{ Q }} de gravier sur une pente de {{ beta }}, à la
    vitesse constante de {{ v }}. Un motoréducteur entraîne le tambour de tête, qui tire la bande par
    adhérence. Un contrepoids tend la bande. Le convoyeur travaille dehors, dans la poussière, sur un
    châssis soudé.

    Vous allez choisir le moteur, régler la tension de la bande, puis concevoir l’arbre du tambour et
    son guidage.
figure:
  file: conveyor-head-drum.svg
  alt:
    en: >-
      A conveyor of length {{ L }} rises at {{ beta }} from a hopper to the head drum. A counterweight
      hangs in a loop of the return strand, near the head drum.
    fr: >-
      Un convoyeur de longueur {{ L }} monte à {{ beta }} d’une trémie au tambour de tête. Un contrepoids
      est suspendu dans une boucle du brin de retour, près du tambour de tête.
  let: {slope: beta / "1 deg"}
  labels:
    head: {en: Head drum, fr: Tambour de tête}
    weight: {en: Counterweight, fr: Contrepoids}
documents:
  drawing:
    file: conveyor-head-drum-drawing.svg
    title: {en: Assembly drawing of the head drum, fr: Dessin d’ensemble du tambour de tête}
tables:
  motors:
    title: {en: Standard motors, fr: Moteurs normalisés}
    columns: {P: {unit: kW, symbol: P_n}}
    rows: [[7.5], [11], [15], [18.5], [22], [30]]
given:
  Q: {from: 200, to: 400, by: 10, unit: t/h, label: {en: Flow of gravel, fr: Débit de gravier}}
  v: {choose: [1.25, 1.6, 2.5], unit: m/s, label: {en: Speed of the belt, fr: Vitesse de la bande}}
  L: {from: 30, to: 60, by: 2, unit: m, label: {en: Length of the conveyor, fr: Longueur du convoyeur}}
  beta: {from: 12, to: 18, unit: deg, label: {en: Slope, fr: Pente}}
  q_0:
    from: 24
    to: 36
    by: 2
    unit: kg/m
    label: {en: Moving parts per metre of conveyor, fr: Parties mobiles par mètre de convoyeur}
  f: {choose: [0.03, 0.035, 0.04], label: {en: Coefficient of resistance, fr: Coefficient de résistance}}
  eta: {choose: [0.88, 0.9, 0.92], label: {en: Efficiency of the drive, fr: Rendement de la transmission}}
  D: {choose: [400, 500], unit: mm, label: {en: Diameter of the drum, fr: Diamètre du tambour}}
  mu: {choose: [0.25, 0.3, 0.35, 0.4], label: {en: 'Friction, belt on drum', fr: Adhérence de la bande sur le tambour}}
  theta: {choose: [180], unit: deg, label: {en: Angle of wrap, fr: Angle d’enroulement}}
  s: {choose: [1.3, 1.4, 1.5], label: {en: Starting factor, fr: Facteur de démarrage}}
  a: {from: 120, to: 180, by: 10, unit: mm, label: {en: From a bearing to its hub, fr: D’un palier à son moyeu}}
  sigma_max:
    choose: [60, 70, 80]
    unit: MPa
    symbol: {en: '\sigma_\text{allow}', fr: '\sigma_\text{adm}'}
    label: {en: Allowable stress in the shaft, fr: Contrainte admissible de l’arbre}
  L_h: {choose: [30000, 40000, 50000], unit: h, symbol: 'L_{10h}', label: {en: Life of the bearings, fr: Durée de vie des roulements}}
  g: 9.81 m/s^2
require:
  - '"8 kW" < P_m < "28 kW" and P_m < 0.96 * P_n'
  - first(motors.P, motors.P >= P_m / 1.04) == P_n
steps:
  - section: {en: The motor, fr: Le moteur}
    text:
      en: |
        The drum must pull the gravel up the slope, and overcome the resistance of the rollers. That
        resistance is $f$ times the component, normal to the belt, of the weight of all that moves: the
        gravel and the moving parts $q_0$. The weights of the belt’s two strands balance along the slope.
      fr: |
        Le tambour doit tirer le gravier sur la pente et vaincre la résistance des rouleaux. Celle-ci vaut
        $f$ fois la composante, normale à la bande, du poids de tout ce qui bouge : le gravier et les
        parties mobiles $q_0$. Les poids des deux brins de la bande s’équilibrent le long de la pente.
    figure:
      file: conveyor-head-drum-drive.svg
      alt:
        en: The motor drives the drum through a reducer with helical gears, of efficiency {{ eta }}.
        fr: Le moteur entraîne le tambour par un réducteur à denture hélicoïdale, de rendement {{ eta }}.
      labels:
        motor: {en: Motor, fr: Moteur}
        reducer: {en: Helical reducer, fr: Réducteur hélicoïdal}
        drum: {en: Drum, fr: Tambour}
  - id: q
    ask: {en: Mass of gravel on one metre of belt, fr: Masse de gravier sur un mètre de bande}
    formula: Q / v
    unit: kg/m
    hint:
      en: The gravel that arrives in one second is spread over the belt that passes in one second.
      fr: Le gravier qui arrive en une seconde se répartit sur la bande qui défile en une seconde.
  - id: F_g
    ask: {en: Weight of the gravel along the slope, fr: Composante du poids du gravier le long de la pente}
    formula: q * L * g * sin(beta)
    unit: N
    mistakes:
      - formula: (q + q_0) * L * g * sin(beta)
        credit: 0.5
        say: {en: As much belt goes down as goes up., fr: Il descend autant de bande qu’il en monte.}
  - id: F_r
    symbol: F_f
    ask: {en: Resistance of the rollers, fr: Résistance des rouleaux}
    formula: f * (q + q_0) * L * g * cos(beta)
    unit: N
    mistakes:
      - formula: f * q * L * g * cos(beta)
        credit: 0.5
        say: {en: The rollers also carry the moving parts., fr: Les rouleaux portent aussi les parties mobiles.}
  - id: F
    ask: {en: Pull of the drum on the belt, fr: Effort de traction du tambour sur la bande}
    formula: F_g + F_r
    unit: N
  - id: C
    ask: {en: Torque on the drum, fr: Couple sur le tambour}
    formula: F * D / 2
    unit: N*m
  - id: P_m
    ask: {en: Power that the motor must give, fr: Puissance que doit fournir le moteur}
    formula: power.input_power(F * v, eta)
    unit: kW
    mistakes:
      - formula: F * v * eta
        say: {en: The motor also supplies the losses., fr: Le moteur fournit aussi les pertes.}
  - id: P_n
    ask: {en: Rated power of the smallest suitable motor, fr: Puissance nominale du plus petit moteur qui convient}
    formula: first(motors.P, motors.P >= P_m)
    unit: kW
  - id: power_cut
    kind: open
    ask:
      en: >-
        The power fails while the belt is loaded. Use your results to explain what the belt does once it has
        stopped. Propose a remedy, and say where you would fit it.
      fr: >-
        Le courant est coupé alors que la bande est chargée. À l’aide de vos résultats, expliquez ce que fait
        la bande une fois arrêtée. Proposez un remède, et dites où vous le monteriez.
    rubric:
      runs_back:
        points: 1
        say:
          en: Compares the weight along the slope with the resistance, and concludes that the belt runs back
          fr: Compare le poids le long de la pente à la résistance, et conclut que la bande redescend
      reversible:
        points: 0.5
        say:
          en: Notes that this reducer can be driven backwards, so it does not hold the load
          fr: Note que ce réducteur est réversible, et ne retient donc pas la charge
      device:
        points: 1
        say:
          en: Proposes a device that holds without power, such as a backstop or a spring-applied brake
          fr: Propose un dispositif qui retient sans énergie, tel qu’un antidévireur ou un frein à manque de courant
      place:
        points: 0.5
        say: {en: Gives a reason for its place, fr: Justifie son emplacement}
    solution:
      en: |
        The weight pulls the belt back with {{ F_g }}. The rollers now resist that motion, but only with
        {{ F_r }}. A helical reducer of efficiency {{ eta }} is reversible, so the belt runs back and dumps
        its gravel at the foot.

        Fit a backstop (a freewheel), or a brake that springs apply. On the motor’s shaft it is small, since
        the torque is low there. On the drum’s shaft it is larger, but it holds even if the reducer breaks.
      fr: |
        Le poids tire la bande vers le bas avec {{ F_g }}. Les rouleaux s’opposent alors à ce mouvement, mais
        avec {{ F_r }} seulement. Un réducteur hélicoïdal de rendement {{ eta }} est réversible : la bande
        redescend et déverse son gravier au pied.

        On monte un antidévireur (une roue libre) ou un frein à manque de courant. Sur l’arbre du moteur, il
        est petit, car le couple y est faible. Sur l’arbre du tambour, il est plus gros, mais il retient même
        si le réducteur casse.

  - section: {en: The grip of the belt, fr: L’adhérence de la bande}
    text:
      en: |
        Take $F$ = {{ F }} for the pull in steady running. At start-up, the drum pulls $s$ times as hard, and
        the belt must not slip. The counterweight holds the slack strand at a constant tension $t$.
        Neglect centrifugal effects.
      fr: |
        On prendra $F$ = {{ F }} pour l’effort de traction en régime établi. Au démarrage, le tambour tire $s$
        fois plus fort, et la bande ne doit pas patiner. Le contrepoids maintient le brin mou à une tension
        constante $t$. On néglige les effets centrifuges.
    intended: [result-shown]
    figure:
      file: conveyor-head-drum-wrap.svg
      alt:
        en: The belt wraps half of the drum. The loaded strand pulls with T, and the return strand with t, parallel to it.
        fr: La bande entoure la moitié du tambour. Le brin chargé tire avec T, et le brin de retour, parallèle, avec t.
  - id: k
    ask:
      en: Ratio of the tight to the slack tension when the belt is about to slip
      fr: Rapport de la tension du brin tendu à celle du brin mou, à la limite du patinage
    formula: friction.band_ratio(mu, theta)
    hint:
      en: Over a small angle, the tension grows by $\mathrm{d}T = \mu\,T\,\mathrm{d}\theta$, in radians.
      fr: Sur un petit angle, la tension croît de $\mathrm{d}T = \mu\,T\,\mathrm{d}\theta$, en radians.
  - id: t
    ask: {en: Smallest slack tension that allows the start-up, fr: Plus petite tension du brin mou qui permet le démarrage}
    formula: s * F / (k - 1)
    unit: N
    points: 2
    hint:
      en: The drum’s pull is the difference between the two tensions.
      fr: L’effort de traction du tambour est la différence des deux tensions.
    solution:
      en: At start-up, the tensions differ by $sF$. At the limit of slip, the tight one is $kt$.
      fr: Au démarrage, les tensions diffèrent de $sF$. À la limite du patinage, celle du brin tendu vaut $kt$.
    mistakes:
      - formula: F / (k - 1)
        credit: 0.5
        say: {en: The belt is most likely to slip at start-up., fr: C’est au démarrage que la bande risque le plus de patiner.}
      - formula: s * F / k
        say:
          en: The pull is the difference between the tensions, and not the tight tension.
          fr: L’effort de traction est la différence des tensions, et non la tension du brin tendu.
  - id: m
    ask:
      en: Mass of the counterweight, with its pulley, that gives this tension
      fr: Masse du contrepoids, poulie comprise, qui donne cette tension
    figure:
      file: conveyor-head-drum-take-up.svg
      alt:
        en: The return strand goes straight down, under the counterweight’s pulley, and straight up again.
        fr: Le brin de retour descend à la verticale, passe sous la poulie du contrepoids et remonte à la verticale.
    formula: 2 * t / g
    unit: kg
    mistakes:
      - formula: t / g
        say: {en: Count the strands that carry the pulley., fr: Comptez les brins qui portent la poulie.}
  - id: T
    ask: {en: Tension of the tight strand in steady running, fr: Tension du brin tendu en régime établi}
    formula: t + F
    unit: N
    solution:
      en: The ratio $k$ only applies when the belt is about to slip. In steady running, the tensions differ by $F$.
      fr: Le rapport $k$ ne vaut qu’à la limite du patinage. En régime établi, les tensions diffèrent de $F$.
    mistakes:
      - formula: k * t
        say:
          en: In steady running, the belt is not about to slip.
          fr: En régime établi, la bande n’est pas à la limite du patinage.
  - id: remedy
    kind: choice
    ask:
      en: In the rain, the belt slips at start-up. Which change improves its grip, with the same counterweight?
      fr: Sous la pluie, la bande patine au démarrage. Quelle modification améliore l’adhérence, à contrepoids égal ?
    options:
      larger: {en: A larger drum, fr: Un tambour plus grand}
      inside: {en: A roller inside the loop, fr: Un rouleau à l’intérieur de la boucle}
      outside: {en: A roller outside the loop, fr: Un rouleau à l’extérieur de la boucle}
    option_figures:
      larger:
        file: conveyor-head-drum-larger.svg
        alt: {en: The strands stay parallel., fr: Les brins restent parallèles.}
      inside:
        file: conveyor-head-drum-inside.svg
        alt: {en: It pushes the return strand down., fr: Il pousse le brin de retour vers le bas.}
      outside:
        file: conveyor-head-drum-outside.svg
        alt: {en: It lifts the return strand., fr: Il soulève le brin de retour.}
    formula: '"outside"'
    intended: [guess-passes]  # the reasoning does not depend on the numbers
    solution:
      en: The greatest pull is $t\,(e^{\mu\theta} - 1)$. It grows with the angle of wrap, and the diameter plays no part.
      fr: L’effort maximal vaut $t\,(e^{\mu\theta} - 1)$. Il croît avec l’angle d’enroulement, et le diamètre n’intervient pas.

  - section: {en: The shaft and its bearings, fr: L’arbre et son guidage}
    text:
      en: |
        See the assembly drawing. The drum is as in the first layout, with parallel strands, in steady
        running. Its two hubs share the belt’s load equally. The torque enters beyond bearing B, and leaves
        through the nearer hub. Neglect the weights, and any force from the reducer.
      fr: |
        Voir le dessin d’ensemble. Le tambour garde sa disposition initiale, à brins parallèles, en régime
        établi. Ses deux moyeux se partagent également la charge de la bande. Le couple entre au-delà du
        palier B et sort par le moyeu le plus proche. On néglige les poids et tout effort dû au réducteur.
    figure:
      file: conveyor-head-drum-shaft.svg
      alt:
        en: A shaft on bearings A and B carries two equal loads, each {{ a }} from a bearing. The torque enters beyond B.
        fr: Un arbre sur deux paliers A et B porte deux charges égales, chacune à {{ a }} d’un palier. Le couple entre au-delà de B.
  - id: R
    ask: {en: Radial load on each bearing, fr: Charge radiale sur chaque palier}
    formula: (T + t) / 2
    unit: N
    mistakes:
      - formula: (T - t) / 2
        say:
          en: The strands turn the drum in opposite senses, but they pull it the same way.
          fr: Les brins ont des moments opposés, mais ils tirent le tambour dans le même sens.
  - id: M
    symbol: M_f
    ask: {en: Greatest bending moment in the shaft, fr: Moment fléchissant maximal dans l’arbre}
    formula: R * a
    unit: N*m
    hint:
      en: Cut the shaft between the hubs. The moment is the same all along that length.
      fr: Coupez l’arbre entre les moyeux. Le moment est le même sur toute cette longueur.
  - id: d
    ask:
      en: Smallest diameter of the shaft at the driven hub, by von Mises’ criterion
      fr: Diamètre minimal de l’arbre au moyeu entraîné, selon le critère de von Mises
    formula: shafts.diameter_for_bending(shafts.von_mises_moment(M, C), sigma_max)
    unit: mm
    points: 2
    hint:
      en: Combine the bending moment with the torque on the drum, as $\sqrt{M_f^2 + 0.75\,C^2}$.
      fr: Combinez le moment fléchissant et le couple sur le tambour en $\sqrt{M_f^2 + 0{,}75\,C^2}$.
    mistakes:
      - formula: shafts.diameter_for_bending(M, sigma_max)
        credit: 0.5
        say: {en: This section also carries the torque., fr: Cette section transmet aussi le couple.}
  - id: n
    ask: {en: Speed of the drum, fr: Vitesse de rotation du tambour}
    formula: power.angular_speed(v, D / 2)
    unit: rpm
  - id: C_r
    ask:
      en: Dynamic load rating that each roller bearing needs
      fr: Charge dynamique de base nécessaire pour chaque roulement à rouleaux
    formula: bearings.required_rating(R, bearings.millions_of_turns(n, L_h), 10 / 3)
    unit: kN
    points: 2
    hint:
      en: First find the life in millions of revolutions. For rollers, the exponent is 10/3.
      fr: Cherchez d’abord la durée en millions de tours. Pour des rouleaux, l’exposant vaut 10/3.
    mistakes:
      - formula: bearings.required_rating(R, bearings.millions_of_turns(n, L_h), 3)
        credit: 0.5
        say: {en: The exponent 3 is that of balls., fr: L’exposant 3 est celui des billes.}
  - id: mounting
    kind: open
    takes: [file, text]
    ask:
      en: >-
        The assembly drawing leaves zones A and B empty. Sketch both bearings in section, with their axial
        stops and their seals, and give the fits. Add a photo of your sketch.
      fr: >-
        Le dessin d’ensemble laisse vides les zones A et B. Dessinez à main levée les deux paliers en coupe, avec
        leurs arrêts axiaux et leur étanchéité, et indiquez les ajustements. Joignez une photo de votre croquis.
    rubric:
      aligning:
        points: 1
        say:
          en: Self-aligning bearings, since the shaft bends and the welded frame is not accurate
          fr: Roulements à rotule, car l’arbre fléchit et le châssis soudé est peu précis
      fits:
        points: 1
        say:
          en: Inner rings are tight on the shaft, and outer rings can slide in the housings
          fr: Bagues intérieures serrées sur l’arbre, bagues extérieures glissantes dans les corps
      stops:
        points: 1.5
        say:
          en: One bearing locates the shaft both ways, and the other is free to move axially
          fr: Un palier arrête l’arbre dans les deux sens, et l’autre est libre axialement
      seals:
        points: 0.5
        say: {en: Seals keep the grease in and the dust out, fr: Des joints retiennent la graisse et arrêtent la poussière}
    solution:
      en: |
        Spherical roller bearings accept the bending of the shaft and the errors of the frame. The load keeps
        its direction while the shaft turns, so the inner rings are tight (m6) and the outer rings slide (H7).
        A shoulder and a locknut hold each inner ring.

        Only the outer ring at B, beside the reducer, is held on both sides. The one at A is free, so the
        shaft can expand. Lip seals and a closed cover keep the dust out of the grease.
      fr: |
        Des roulements à rotule sur rouleaux tolèrent la flexion de l’arbre et les défauts du châssis. La charge
        garde sa direction tandis que l’arbre tourne : les bagues intérieures sont serrées (m6) et les bagues
        extérieures glissantes (H7). Un épaulement et un écrou à encoches arrêtent chaque bague intérieure.

        Seule la bague extérieure de B, côté réducteur, est arrêtée des deux côtés. Celle de A est libre, pour
        que l’arbre puisse se dilater. Des joints à lèvre et un couvercle fermé protègent la graisse de la poussière.
    solution_figure:
      file: conveyor-head-drum-bearings.svg
      alt:
        en: Half section of both bearings. The outer ring has a gap on each side at A, and is clamped at B.
        fr: Demi-coupe des deux paliers. La bague extérieure a du jeu de chaque côté en A, et elle est bloquée en B.
      labels:
        free: {en: 'A: free', fr: 'A : libre'}
        fixed: {en: 'B: locating', fr: 'B : fixe'}
        seal: {en: Seals, fr: Joints}
examples:
  - given:
      {Q: 288 t/h, v: 1.6 m/s, L: 40 m, beta: 15 deg, q_0: 30 kg/m, f: 0.03, eta: 0.9, D: 400 mm, mu: 0.35,
       s: 1.5, a: 150 mm, sigma_max: 70 MPa, L_h: 40000 h}
    answers:
      {q: 50 kg/m, F_g: 5078 N, F_r: 910 N, F: 5988 N, C: 1198 N.m, P_m: 10.64 kW, P_n: 11 kW, k: 3.003,
       t: 4484 N, m: 914 kg, T: 10472 N, remedy: outside, R: 7478 N, M: 1122 N.m, d: 60.6 mm, n: 76.4 rpm,
       C_r: 35.7 kN}
