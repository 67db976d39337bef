format: 1
id: ittc_2024
version: "1.0"
title: ITTC Guidelines for Ship Trials in Ice
source: ITTC Recommended Procedures and Guidelines 7.5-04-03-01, revision 01 (2024)
# One run of a trial is one "ship" here. `icerules trial` fills in `log`, `logged`, `stretches` and `rams`.
chapters: [run, performance, ridges, manoeuvres, record]
