# The manual as a site: `make docs`. It opens from a disk, and fetches nothing.
site_name: gdformat
site_dir: site
strict: true
hooks: [tools/site/hooks.py]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
not_in_nav: /changelog.md

theme:
  name: material
  font: false
  features: [navigation.tabs, navigation.footer, search.highlight, content.code.copy]
  palette: { primary: blue grey }

extra:
  generator: false
  polyfills: [assets/javascripts/iframe-worker.js] # Written by the hooks. Without this name, the theme fetches one.

markdown_extensions:
  - attr_list
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      toc_depth: 3
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } } # As in the repository.

plugins:
  - search
  - offline
  - mkdocstrings:
      handlers:
        python:
          options:
            docstring_style: numpy
            docstring_options: { warnings: false }
            docstring_section_style: list
            extensions: [tools/site/docstrings.py]
            filters: ["!^_"]
            heading_level: 3
            members_order: source
            merge_init_into_class: true
            show_if_no_docstring: true
            show_overloads: false
            show_root_heading: true
            show_root_full_path: false
            show_source: false

nav:
  - Start:
      - Overview: index.md
      - glossary.md
      - bibliography.md
  - Tutorials:
      - tutorials/seriate.md
      - tutorials/search.md
      - tutorials/validate.md
      - tutorials/publish.md
      - tutorials/circuit.md
  - Subjects:
      - classify.md
      - Decompositions:
          - modular.md
          - split.md
          - bijoin.md
          - pc.md
          - rank.md
          - treewidth.md
      - Classes:
          - chordal.md
          - arcs.md
          - circular-arc.md
          - circle.md
          - comparability.md
          - distance-hereditary.md
          - nlc.md
      - Problems:
          - isomorphism.md
          - optimisation.md
          - proofs.md
          - deletions.md
          - logic.md
          - sandwich.md
  - Reference:
      - commands.md
      - reference/commands.md
      - python.md
      - reference/python.md
      - files.md
      - reading.md
      - streams.md
      - pictures.md
      - archive.md
      - importers.md
      - conformance.md
      - web.md
      - verified.md
  - Specification:
      - format.md
      - claims.md
      - format/arcs.md
      - format/bijoin.md
      - format/chordal.md
      - format/circle.md
      - format/circular-arc.md
      - format/comparability.md
      - format/deletions.md
      - format/distance-hereditary.md
      - format/general-isomorphism.md
      - format/multigraphs.md
      - format/isomorphism.md
      - format/logic.md
      - format/nlc.md
      - format/optimisation.md
      - format/pc.md
      - format/proofs.md
      - format/rank.md
      - format/sandwich.md
      - format/split.md
      - format/treewidth.md
  - Project:
      - performance.md
      - soundness.md
      - architecture.md
