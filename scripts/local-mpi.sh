# shellcheck shell=bash
# Settings for ranks that all run on this machine, so that a bare `mpirun -np N` will do: no banners,
# more ranks than cores, no binding, and traffic in shared memory or on the loopback device. They are
# wrong for a cluster. $mpi names the MPI: openmpi4, openmpi5 (or later), mpich or other.
mpi_version=$(mpirun --version 2>&1 || true)
case $mpi_version in
  HYDRA*) mpi=mpich ;;
  *'(Open MPI) '[1-4].* | *'(OpenRTE) '*) mpi=openmpi4 ;;
  *'(Open MPI) '*) mpi=openmpi5 ;;
  *) mpi=other ;;
esac

case $mpi in
  openmpi4)
    export OMPI_MCA_orte_execute_quiet=1 OMPI_MCA_rmaps_base_oversubscribe=1
    export OMPI_MCA_hwloc_base_binding_policy=none OMPI_MCA_oob_tcp_if_include=lo
    export OMPI_MCA_pml=${OMPI_MCA_pml:-ob1} OMPI_MCA_btl=${OMPI_MCA_btl:-self,vader}
    export OMPI_MCA_btl_vader_single_copy_mechanism=none
    ;;
  openmpi5) # Its banner about a non-zero exit status can be silenced only by losing the status.
    if [[ $mpi_version == *'(Open MPI) 5.'* ]]; then
      export PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe
      export PRTE_MCA_hwloc_default_binding_policy=none
    else
      export PRTE_MCA_mapby=:oversubscribe PRTE_MCA_bindto=none
    fi
    export PRTE_MCA_prte_if_include=lo
    export OMPI_MCA_pml=${OMPI_MCA_pml:-ob1} OMPI_MCA_btl=${OMPI_MCA_btl:-self,sm}
    export OMPI_MCA_smsc='^cma,knem,xpmem'
    ;;
  mpich) # Hydra oversubscribes and does not bind unless it is told otherwise.
    export HYDRA_IFACE=lo UCX_TLS=${UCX_TLS:-self,sm} FI_TCP_IFACE=lo FI_SOCKETS_IFACE=lo
    ;;
esac
if ((EUID == 0)); then export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1; fi
