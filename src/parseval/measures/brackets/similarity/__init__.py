"""The further measures of how alike two trees are."""
