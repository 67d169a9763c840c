format: 1
title: Former readings
problems: [channel.yaml, rod.yaml]
