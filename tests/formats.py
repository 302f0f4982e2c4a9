"""One small file in each format. Those of relations all say the same of "Ann filed papers ; Bo left"."""

GR = "1\n(ncsubj filed Ann _)\n(dobj filed papers)\n(conj ; left)\n\n2\n\n3\n(ncmod _ left New_York)\n"
TEXT = "1\nAnn filed papers ; Bo left\n\n2\nOh\n\n3\n<w>New York</w> left\n"
RASP = """%LB (
(|Ann| |file+ed| |paper+s| |;| |Bo| |leave+ed|) 1 ; (-9.1)
gr-list: 1
(|T/txt-sc1/-+|
 (|S/np_vp| |Ann:1_NP1| (|V1/v_np| |file+ed:2_VVD| |paper+s:3_NN2|)))
(|ncsubj| |file+ed:2_VVD| |Ann:1_NP1| _)
(|dobj| |file+ed:2_VVD|
 |paper+s:3_NN2|)
(|conj| |;:4_;| |leave+ed:6_VVD|)

(|Oh|) 0 ; ()
(X |Oh:1_UH|)

(|<w>New York</w>| |leave+ed|) 1 ; (-2.5)
gr-list: 1
(|ncmod| _ |leave+ed:2_VVD| |<w>New York</w>:1_NP1|)
"""
CANDC = """# written by a parser

(ncsubj filed_1 Ann_0 _)
(dobj filed_1 papers_2)
(conj ;_3 left_5)
<c> Ann|NNP|N filed|VBD|(S\\NP)/NP papers|NNS|N ;|:|; Bo|NNP|N left|VBD|S\\NP

<c> Oh|UH|N

(ncmod _ left_1 New_York_0)
<c> New_York|NNP|N left|VBD|S\\NP
"""
DEPBANK = """sentence(
  sentence_form(Ann filed papers\\; Bo left)
  structure(
    subj(file~0, Ann~1))
rasp(
(ncsubj filed Ann _)
(dobj filed papers) ; a remark
(conj \\; left))
)

sentence(
  sentence_form(Oh)
rasp(
)
)

sentence(
  sentence_form(New York left)
rasp(
(ncmod _ left New_York)
))
"""
WEIGHTED = "1\n{\n0.5 (det a b)\n(aux a c)\n}\n"
CARROLL = "1\nncsubj(file,Ann,_)\niobj(with,file,court)\n"
FAME = '1\nsubj(try, Ann)\narg(try, file.<intro="to", synt_real=x>)\n'
CONLL = """# text = Ann's out
1-2\tAnn's\t_\t_\t_\t_\t_\t_\t_\t_
1\tAnn\t_\t_\t_\t_\t3\tnsubj\t_\t_
2\t's\t_\t_\t_\t_\t3\tcop\t_\t_
2.1\tgone\t_\t_\t_\t_\t_\t_\t_\t_
3\tout\t_\t_\t_\t_\t0\troot\t_\t_

1\tGo\t_\t_\t_\t_\t0\troot\t_\t_

"""
TREES = "( (S\n  (NP-SBJ (NNP Ann))\n  (VP (VBD left))\n  (. .)))\n\n(S (VP (VB Go)))\n"
NBEST = "2\tone\n-3\n(S (A (X a)) (X b))\n-3\n(S (X a) (B (X b)))\n\n0\ttwo\n\n1\tthree\n-1\n(S (X c))\n\n"
