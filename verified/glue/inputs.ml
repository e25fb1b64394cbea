(* The inputs of a certificate, their digests, and those that are supplied beside it. *)

open Json
open Form
module C = Checkers

type graph = { n : int; edges : (int * int) list; colours : int list }

(* [labels] has the names on each axis, and [value] is absent from a reference. *)
type 'a t = { value : 'a option; digest : string; labels : string list option list; meta : (string * Json.t) list }

let labels record key n =
  let names = optional record key (list string) in
  Option.iter (fun names ->
      if List.length names <> n || has_repeat names then
        fail "form.labels" record.at "%s are not %d distinct strings" key n)
    names;
  names

let colours record n =
  match optional record "colours" (list integer) with
  | Some colours when List.length colours <> n -> fail "form.colours" record.at "there are not %d colours" n
  | colours -> Option.value colours ~default:[]

let run_length places from until = ((until - from + places) mod places) + 1

let other_kind at kind =
  if List.mem kind [ "graph"; "digraph"; "matrix"; "succinct-matrix"; "sandwich"; "certificate" ] then
    fail "form.schema" at "the problem does not take a %s as its input" kind
  else fail "unsupported.kind" at "gdverify does not read the kind %S here; `gdformat convert` may expand it" kind

let graph record kind =
  let at = record.at in
  let admit forest = Fault.admit_edges at (C.sum (List.map C.edge_count (C.nodes forest)) / 2) in
  let n, edges =
    match kind with
    | "graph" ->
        let n = required record "n" size in
        (n, Some (required record "edges" (edges n)))
    | "arc-model" ->
        let n, endpoints = Documents.arc_model record in
        let place = Array.make (2 * n) 0 in
        List.iteri (fun p endpoint -> place.(endpoint) <- p) endpoints;
        let inner_places v = run_length (2 * n) place.(2 * v) place.((2 * v) + 1) - 2 in
        Fault.admit_edges at (C.sum (List.init n inner_places) / 2);
        (n, C.arc_edges n endpoints)
    | "glt" ->
        let n, forest = Documents.glt record in
        admit forest;
        (n, C.glt_edges n forest)
    | "modular-tree" ->
        let n, forest = Documents.modular_tree ~defining:true record in
        admit (List.map C.as_glt forest);
        (n, C.modular_edges n forest)
    | _ -> other_kind at kind
  in
  let colours = if kind = "graph" || kind = "arc-model" then colours record n else [] in
  ({ n; edges = Option.get edges; colours }, [ labels record "labels" n ])

let matrix record kind =
  if kind <> "matrix" && kind <> "succinct-matrix" then other_kind record.at kind;
  let columns = required record "columns" size and ones = ref 0 in
  let admit at more = ones := !ones + more; Fault.admit_edges at !ones in
  let listed at value =
    let row = indices at value in
    admit at (List.length row);
    List.iter (in_range columns at) row;
    if has_repeat row then fail "form.repeated-edge" at "a column is repeated";
    row
  in
  let run at = function
    | String "empty" -> []
    | String "full" -> admit at columns; List.init columns Fun.id
    | value ->
        let from, until = pair at value in
        in_range columns at (max from until);
        admit at (run_length columns from until);
        C.run columns from until
  in
  let rows = required record "rows" (list (if kind = "matrix" then listed else run)) in
  Fault.admit_vertices record.at (List.length rows);
  ({ C.columns; rows }, [ labels record "labels" (List.length rows); labels record "column_labels" columns ])

(* What the input digest is taken of. All keys and strings that remain in a well-formed input are ASCII. *)
let rec canonical kind = function
  | Object members ->
      let sorted = function Array items -> Array (List.sort compare items) | other -> other in
      let each_sorted = function Array items -> Array (List.map sorted items) | other -> other in
      let member (key, value) =
        match key with
        | "gdformat" | "meta" | "labels" | "column_labels" -> None
        | "edges" | "quotient" -> Some (key, sorted (each_sorted value))
        | "rows" when kind = "matrix" -> Some (key, each_sorted value)
        | _ -> Some (key, canonical kind value)
      in
      Object (List.sort (fun (a, _) (b, _) -> compare a b) (List.filter_map member members))
  | Array items -> Array (List.map (canonical kind) items)
  | other -> other

let reference record =
  required record "kind" (one_of [ ("reference", ()) ]);
  let digest = required record "digest" string in
  let zeroed = String.mapi (fun i c -> if i >= 7 && String.contains "0123456789abcdef" c then '0' else c) digest in
  if zeroed <> "sha256:" ^ String.make 64 '0' then expected "a digest" (record.at ^ "/digest");
  { value = None; digest; labels = []; meta = [] }

let read content at document =
  let peek = { at; unread = members at document } in
  match required peek "kind" string with
  | "reference" -> closed reference at document
  | kind ->
      let value, labels = closed (fun record -> Documents.header record kind; content record kind) at document in
      let digest = "sha256:" ^ Sha256.hex (to_string (canonical kind document)) in
      { value = Some value; digest; labels; meta = defaulted peek "meta" members }

let section key members = match List.assoc_opt key members with Some (Object inner) -> inner | _ -> []

(* Whether two inputs give one colour to different texts. *)
let has_clashing_texts first second =
  let names input = section "names" (section "colours" input.meta) in
  let texts = Hashtbl.of_seq (List.to_seq (names second)) in
  List.exists (fun (colour, text) -> Option.value (Hashtbl.find_opt texts colour) ~default:text <> text) (names first)

(* Whether a supplied input is the certificate's. Where names or a file's colours could decide that, it declines. *)
let is_same held given =
  let decline what =
    fail "unsupported.matching" "/inputs" "gdverify does not match an input %s; `gdformat verify` does" what in
  if Option.is_none given.value then fail "form.schema" "" "a reference cannot be supplied as an input";
  if Option.is_some held.value && held.labels <> given.labels then decline "with other labels than in the certificate";
  if held.digest <> given.digest && List.mem_assoc "colours" given.meta then decline "whose colours come from a file";
  if has_clashing_texts held given then decline "whose colours stand for other texts";
  held.digest = given.digest
