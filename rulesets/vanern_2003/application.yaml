title: Application (chapter 1)

inputs:
  ice_class:
    choices: [IBV, ICV]
    spellings: {IBV: [1BV], ICV: [1CV]}
    exempt: null
    clause: ch. 1 §1
  engine_output:
    about: What the machinery can deliver to the propellers continuously. Where that is restricted, the restricted figure.
    clause: ch. 3 §1
  cold_considered:
    title: The design allows for low ambient temperatures
    about: In hydraulics, water pipes and tanks, emergency diesels and materials. The air may fall to about -30 °C.
    type: boolean
    topic: machinery
    clause: ch. 1 §3

checks:
  cold: {title: Designed for the cold, topic: machinery, declared: cold_considered, clause: ch. 1 §3, basis: confirmed}

notes:
  before_application:
    when: keel_laid < '2004-01-01'
    level: condition
    text: SJÖFS 2003:16 covers only ships with the keel laid from 2004-01-01 (ch. 1 §1), and this one is not shown to be such.
    clause: ch. 1 §1
    basis: confirmed
  repealed_edition:
    when: keel_laid >= '2009-06-01'
    level: condition
    text: SJÖFS 2003:16 was repealed on 2009-06-01. A later ship falls under TSFS 2009:23, which is not held.
    clause: ch. 1 §1
    basis: inferred
