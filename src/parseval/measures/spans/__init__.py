"""The scorer for grammar induction: unlabelled spans, under the convention of Kim et al. (2019)."""
