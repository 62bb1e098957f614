"""The TCT paper's two worked examples."""

from libtct import read_tct

FIGURE_2 = read_tct("""
source: Onde ficam as barracas de praia
target: 更衣室在哪裡
S(2/1-6/1-6) inverted
  Adv(1/1/5-6)
  VP(2/2-6/1-4) inverted
    V(2/2/4)
    NP(4/3-6/1-3)
      NP(4/3-4/∅)
        Det(3/3/∅)
        N(4/4/∅)
      PP(5/5-6/∅)
        Prep(5/5/∅)
        N(6/6/∅)
""")

FIGURE_10 = read_tct("""
source: Actos anteriores à publicidade da acção
target: 在訴訟公開前所作之行為
S(1/1-6/1-11) inverted
  N(1/1/10-11)
  AdjP(2/2-6/1-6) inverted
    Adj(2/2/6)
    PP(3/3-6/1-5)
      Prep(3/3/1)
      NP(4/4-6/2-5) inverted
        N(4/4/4-5)
        PP(5/5-6/2-3)
          Prep(5/5/∅)
          N(6/6/2-3)
""")
