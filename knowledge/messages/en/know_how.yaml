source.thk.installation: THK General Catalog, support units and their installation, A-802 to A-809
source.thk.handling: THK General Catalog, precautions in use, A-827 and A-828
source.thk.covers: THK General Catalog, dust protection, A-816
source.thk.rotary_nut: THK General Catalog, rotary nuts, A-773 and A-774
source.thk.features: THK General Catalog, A-664
source.thk.accuracy: THK General Catalog, lead accuracy and axial clearance, A-678 and A-685
source.hiwin.mounting: HIWIN Ballscrews Technical Information, section 4 and appendices A2 and A3
source.rexroth.mounting: Bosch Rexroth catalogue R310RU 3301, pages 112 and 113
source.thomson.training: Thomson's ball screw training and support pages
source.roton.straightness: Roton, Screw Shaft Straightness
source.gaojk.selection_steps: GAOJ-K catalogue, section 1-2, steps of selection
source.gaojk.recirculation: GAOJ-K catalogue, table 1.6.1, ball returns
