from parseval.measures.declarations import settings_file

__all__ = ["settings_file"]
