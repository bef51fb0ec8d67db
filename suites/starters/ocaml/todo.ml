(** A case that reaches [not_written ()] is reported as skipped, and earns nothing. *)

exception Not_written

let not_written () = raise Not_written
