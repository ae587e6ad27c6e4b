email: {sender: [od, nadawca], subject: [temat], recipient: [do, dw, udw]}
